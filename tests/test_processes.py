"""Signals, forks and threads. These run under NumPy 1.26 as well."""

import platform
import signal
import subprocess
import sys
import threading
import time

import pytest

from helpers import script
from mxg import default_rng

needs_timers = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")
needs_fork = pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot fork")
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads Linux's /proc")


@needs_timers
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


@needs_timers
@pytest.mark.parametrize("source", ["mxg.rng(1)", "mxg.rng(1, workers=2)", "mxg.keyed(1)"])
def test_a_signal_handler_s_draws_are_not_used_again(source):
    script(f"""
rng, taken = {source}, []
signal.signal(signal.SIGALRM, lambda *_: taken.append(rng.beta(0.5, 0.5)))
signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
values = rng.beta(0.5, 0.5, 2 * 10**7)
signal.setitimer(signal.ITIMER_REAL, 0)
expected = {source}.beta(0.5, 0.5, len(values) + len(taken))
assert taken and np.array_equal(np.sort(np.append(values, taken)), np.sort(expected))
""")


def test_another_bit_generator_s_lock_is_taken_once():
    script("""
class Counted:
    depth = deepest = entries = 0
    def acquire(self, *_, **__):
        self.depth += 1
        self.entries += 1
        self.deepest = max(self.depth, self.deepest)
        return True
    def release(self, *_):
        self.depth -= 1
    __enter__, __exit__ = acquire, release

class Bits(np.random.PCG64):
    lock = Counted()

for rng in mxg.default_rng(Bits(1)), mxg.rng(Bits(1)):
    for call in [
        "normal()", "bytes(8)", "normal(size=3 * 10**6)", "choice([1, 2], 10**5)",
        "permutation(10**6)", "shuffle(np.zeros((9, 9)))", "multinomial([1, 2], [1])",
        "choice(10**6, 10**5, False)",
    ]:
        before = Bits.lock.entries
        eval(f"rng.{call}")
        assert Bits.lock.entries > before and (Bits.lock.depth, Bits.lock.deepest) == (0, 1), call
""")


@pytest.mark.parametrize(
    "call",
    [
        "rng.normal(0, [1, 2])",
        "rng.normal(size=10**6)",
        "rng.choice([1, 2], 600, p=[0.5, 0.5])",
        "mxg.keyed(1, list(range(600))).poisson(3)",
        "mxg.Random(1).choices('ab', [1, 2], k=600)",
    ],
)
def test_a_daemon_thread_does_not_abort_the_exit(call):
    script(f"""
rng = mxg.rng(1)
def busy():
    while True:
        {call}
for _ in range(3):
    threading.Thread(target=busy, daemon=True).start()
time.sleep(0.05)
""")


@needs_fork
@pytest.mark.parametrize("length", [20000, 3 * 10**6])
def test_a_forked_child_has_a_state_that_the_generator_had(length):
    script(f"""
rng, out, fills = mxg.rng(1), np.empty({length}), [0]
def busy():
    while True:
        rng.random(out=out)
        fills[0] += 1
threading.Thread(target=busy, daemon=True).start()
for _ in range(20):
    time.sleep(0.002)
    if (child := os.fork()) == 0:
        ends = [mxg.rng(1).bit_generator.advance((fills[0] + k) * len(out)) for k in (0, 1)]
        os._exit(rng.bit_generator.random_raw() not in [bits.random_raw() for bits in ends])
    assert os.waitpid(child, 0)[1] == 0
""")


MEMORY = """
def status(field):
    return 1024 * int(open("/proc/self/status").read().split(field + ":")[1].split()[0])
"""


@needs_linux
def test_a_lack_of_memory_is_an_error_like_any_other():
    script(f"""{MEMORY}
import resource
rng, plain, ids = mxg.rng(1), mxg.Random(2), np.broadcast_to(1, 10**8)
weights = np.broadcast_to(1e-8, 10**8)
resource.setrlimit(resource.RLIMIT_AS, (status("VmSize") + 25 * 10**7, -1))
for call in [
    "rng.unit_vector(5 * 10**7, dtype='f4')", "plain.choices('ab', k=10**8)",
    "plain.sample(range(10**9), 10**8)", "rng.normal(size=10**8)", "rng.permutation(10**8)",
    "rng.choice(2**40, 25 * 10**6, replace=False)", "rng.choice(10**8, p=weights)",
    "rng.bytes(10**9)",
    "rng.dirichlet(weights)", "mxg.keyed(1, ids)", "plain.getrandbits(2**31 - 1)",
    "rng.multivariate_normal(np.zeros(4000), np.eye(4000))", "mxg.RandomState(3).randn(10**8)",
]:
    try:
        eval(call)
        raise SystemExit(f"{{call}} found memory")
    except MemoryError:
        assert rng.normal(size=999).std() > 0.5 and 0 <= plain.random() < 1
""")


@needs_linux
def test_no_temporary_is_as_large_as_the_result():
    script(f"""{MEMORY}
rng, image = mxg.rng(1, workers=2), np.ones((3000, 3000), np.uint8)
floats, counts = np.ones(image.shape), np.ones(image.shape, np.int64)
for call in [
    "rng.poisson(image.T, out=counts)", "rng.normal(floats, image[0], out=floats)",
    "rng.integers(counts, endpoint=True, out=counts)", "rng.choice(floats[0].copy(), out=floats)",
    "rng.permutation(counts.size, out=counts.ravel())", "rng.shuffle(floats, axis=1)",
    "rng.bit_generator.fill(floats.T)", "floats.copy()",
]:
    before = status("VmHWM")
    eval(call)
    assert (status("VmHWM") - before < floats.nbytes / 8) == call.startswith("rng"), call
""")


@needs_timers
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


@needs_fork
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


@needs_timers
@pytest.mark.parametrize(
    "call",
    [
        "mxg.MXG(1, generator='mxg262143-128:9,61,67,64,63').advance((1 << 950000) // 3)",
        "rng.beta(0.5, 0.5, out=np.empty(10**8))",
        "rng.binomial(100, np.broadcast_to(0.4, 10**8))",
        "rng.shuffle(np.lib.stride_tricks.as_strided(np.zeros(1), (10**11,), (0,)))",
        "rng.choice(2**40, 3 * 10**7, replace=False)",
        "mxg.rng(1).permuted(np.empty((10**5, 3000), np.int8), axis=1)",
        "rng.choice(2**25, 2**24, False, p=np.broadcast_to(2.0**-25, 2**25))",
        "mxg.keyed(1, np.arange(9)).beta(0.5, 0.5, out=np.empty((9, 10**7)))",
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
