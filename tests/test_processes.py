"""Signals, forks and threads. These run under NumPy 1.26 as well."""

import platform
import signal
import subprocess
import sys
import threading
import time

import pytest

from helpers import run
from mxg import default_rng


def script(code):
    """Runs in a process of its own, which a deadlock ends."""
    preamble = "import faulthandler, os, signal, threading, time, numpy as np, mxg\n"
    return run(
        sys.executable, "-c", f"{preamble}faulthandler.dump_traceback_later(60, exit=True)\n{code}"
    )


def test_a_signal_handler_can_save_the_state():
    script("""
bits, states = mxg.MXG(1), []
signal.signal(signal.SIGALRM, lambda *_: states.append(bits.state))
signal.setitimer(signal.ITIMER_REAL, 0.003, 0.003)
while len(states) < 100:
    bits.random(10**6), bits.random_raw(10**5), mxg.Generator(bits).normal(size=3 * 10**6)
    with bits.lock:
        bits.state = bits.state
signal.setitimer(signal.ITIMER_REAL, 0)
assert all(mxg.MXG.load(state).state == state for state in states)
""")


def test_another_bit_generator_s_lock_is_taken_once():
    script("""
for make in mxg.default_rng, mxg.rng:
    rng = make(np.random.default_rng(1))
    rng.bytes(8), rng.normal(size=3 * 10**6), rng.choice([1, 2], 10**5), rng.permutation(10**7)
    rng.shuffle(np.zeros((9, 9))), rng.multinomial([1, 2], [1]), rng.choice(10**6, 10**5, False)
""")


def test_nothing_is_written_after_ctrl_c():
    script("""
rng, out = mxg.rng(1), np.full(4 * 10**7, -1)
signal.signal(signal.SIGALRM, signal.default_int_handler)
for call in lambda: rng.choice(10**8, replace=False, out=out), lambda: rng.bytes(6 * 10**9):
    signal.setitimer(signal.ITIMER_REAL, 0.1)
    try:
        call()
        raise SystemExit("it was not interrupted")
    except KeyboardInterrupt:
        before = out.sum()
        time.sleep(0.3)
        assert out.sum() == before and threading.active_count() == 1
""")


@pytest.mark.skipif(
    platform.machine() != "x86_64" or sys.platform != "linux", reason="it sets MXCSR"
)
def test_the_process_s_floating_point_mode_changes_nothing():
    script("""
import ctypes
libm, tiny = ctypes.CDLL("libm.so.6"), np.full(600, 1e-310)
def draws():
    rng = mxg.rng(1)
    arrays = [rng.beta(tiny, 1e-310), rng.gamma(0.002, size=600)]
    arrays += [rng.poisson(40, 2000), rng.gamma(2.5, size=2000)]
    return [array.tobytes() for array in arrays], rng.normal(0.1, 0.3), mxg.Random(1).expovariate(3)
expected, usual = draws(), (ctypes.c_uint32 * 8)()
libm.fegetenv(usual)
# Flush-to-zero, rounding upwards, and traps on invalid, divide-by-zero and overflow.
for mode in 0x9FC0, 0x5F80, 0x1900:
    libm.fesetenv((ctypes.c_uint32 * 8)(*usual[:7], mode))
    found = draws()
    libm.fesetenv(usual)
    assert found == expected
""")


def test_a_forked_child_finds_no_lock_taken():
    script("""
rng, out = mxg.default_rng(1), np.empty(10**6)
def busy():
    while True:
        rng.gamma(0.5, out=out), rng.spawn(9)
threading.Thread(target=busy, daemon=True).start()
for _ in range(20):
    time.sleep(0.005)
    if (child := os.fork()) == 0:
        signal.alarm(30)
        rng.normal(size=999), rng.laplace(size=999), rng.spawn(1), rng.bit_generator.jumped().state
        os._exit(0)
    assert os.waitpid(child, 0)[1] == 0
os._exit(0)
""")


@pytest.mark.parametrize(
    "call",
    [
        "mxg.MXG(1, generator='mxg262143-128:9,61,67,64,63').advance((1 << 950000) // 3)",
        "rng.beta(0.5, 0.5, out=np.empty(10**8))",
        "rng.binomial(100, np.broadcast_to(0.4, 10**8))",
        "rng.shuffle(np.lib.stride_tricks.as_strided(np.zeros(1), (10**11,), (0,)))",
        "rng.choice(2**40, 3 * 10**7, replace=False)",
    ],
)
def test_ctrl_c_is_heard_within_a_call(call):
    code = f"""
import os, signal, numpy as np, mxg
signal.signal(signal.SIGINT, signal.default_int_handler)
rng = mxg.default_rng(1, workers=2)
try:
    print(flush=True)
    {call}
    print("finished", flush=True)
except KeyboardInterrupt as error:
    print("within" if error.__traceback__.tb_next else "outside", flush=True)
os._exit(0)
"""
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE, text=True) as child:
        try:
            child.stdout.readline()
            time.sleep(0.05)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=60)[0] == "within\n"
        finally:
            child.kill()


def test_the_gil_is_released_and_the_lock_is_held():
    """Another thread can only find the lock taken if it runs during the native call."""
    rng, seen = default_rng(1), threading.Event()

    def draw():
        for _ in range(2000):
            if not seen.is_set():
                rng.gamma(0.5, size=10**6)

    thread = threading.Thread(target=draw)
    thread.start()
    while thread.is_alive() and rng.bit_generator.lock.acquire(blocking=False):
        rng.bit_generator.lock.release()
        time.sleep(0.001)
    running = thread.is_alive()
    seen.set()
    thread.join()
    assert running
