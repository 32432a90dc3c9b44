"""`mxg.lab`, locally and on a real Dask cluster."""

import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import Executor, Future

import pytest
from distributed import Client, LocalCluster

from helpers import generate, run
from mxg import MXG, lab

needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")


def test_analyze_is_the_command():
    expected = json.loads(run("mxg", "analyze", "mxg521-64", "--json"))
    assert (
        lab.analyze("mxg521-64")
        == lab.analyze(word=64, bits=521, params=(4, 32, 27, 28, 33))
        == expected
    )
    with pytest.raises(TypeError, match="either"):
        lab.analyze(word=64)


def test_search_is_the_command():
    options = "--word 32 --bits 607 --delta 9..14 --lag 3..12 --weight preferred --shard 2/2"
    expected = [json.loads(line) for line in run("mxg", "search", *options.split()).splitlines()]
    heard = []
    hits = lab.search(
        32, 607, delta=(9, 14), lag=(3, 12), weight="preferred", shard=(2, 2), on_hit=heard.append
    )
    assert hits == heard == expected != []
    assert lab.analyze(hits[0])["primitive"]
    assert MXG(1, generator=hits[0]["name"]).generator == hits[0]["name"]
    with pytest.raises(ValueError, match="521 or 607"):
        lab.search(32, 600)


@needs_signals
@pytest.mark.parametrize(
    "call", ["search(64, 216091)", "analyze('mxg44497-128')", "temper('mxg44497-128')"]
)
def test_ctrl_c_interrupts(call):
    code = f"""
import signal, mxg
signal.signal(signal.SIGINT, signal.default_int_handler)
print(flush=True)
while True:
    mxg.lab.{call}
"""
    child = subprocess.Popen(
        [sys.executable, "-c", code], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    )
    try:
        child.stdout.readline()
        time.sleep(0.3)
        child.send_signal(signal.SIGINT)
        assert "KeyboardInterrupt" in child.communicate(timeout=120)[1]
    finally:
        child.kill()


@needs_signals
def test_dask_finds_the_local_hits_also_when_a_worker_is_killed():
    options = {"word": 64, "bits": 2281, "hits": 12}
    cluster = LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    )
    with cluster, Client(cluster) as client:
        victims = [next(iter(client.run(os.getpid).values()))]

        def kill_once(_hit):
            while victims:
                os.kill(victims.pop(), signal.SIGKILL)

        hits = lab.search(**options, executor=client.get_executor(), pending=4, on_hit=kill_once)
    assert not victims
    assert hits == lab.search(**options)


def test_temper_is_the_command_and_its_result_runs():
    hit = lab.search(64, 521, hits=1)[0]
    result = lab.temper(hit, tries=40)
    assert result == json.loads(run("mxg", "temper", hit["name"], "--tries", 40, "--json"))
    assert lab.analyze(result)["word"]["tempered"] == result["gap"]
    assert MXG(1, generator=hit).generator == hit["name"] != result["name"]
    for generator in result, json.dumps(result), result | {"name": hit["name"]}:
        assert MXG(1, generator=generator).random_raw(3).tolist() == generate(
            "-g", result["name"], "--seed", 1, "-n", 3
        )
    with pytest.raises(ValueError, match="reducible") as refusal:
        lab.temper("mxg521-64:5,32,27,28,33")
    assert "`mxg" not in str(refusal.value)


@pytest.mark.parametrize(
    ("options", "flags"),
    [({}, []), ({"feedback": True, "shard": (1, 3)}, ["--feedback", "--shard", "1/3"])],
)
def test_the_command_and_python_share_a_checkpoint(options, flags, tmp_path):
    path = tmp_path / "search.jsonl"
    command = [
        "mxg",
        "search",
        "--word",
        64,
        "--bits",
        1279,
        *flags,
        "--checkpoint",
        path,
        "--replay",
        "--hits",
    ]
    expected, heard = lab.search(64, 1279, hits=4, **options), []
    run(*command, 1)
    assert (
        lab.search(64, 1279, hits=3, checkpoint=path, on_hit=heard.append, **options)
        == expected[:3]
    )
    assert heard == expected[1:3]
    assert [json.loads(line) for line in run(*command, 4).splitlines()] == expected
    with pytest.raises(ValueError, match="another search"):
        lab.search(32, 521, checkpoint=path)


def test_a_search_ends_in_time_without_a_worker():
    class Idle(Executor):
        def submit(self, *_):
            return Future()

    assert lab.search(64, 521, time=0.1, executor=Idle()) == []
