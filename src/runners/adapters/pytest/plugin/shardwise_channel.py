"""The plugin's side of protocol.ts, for pytest."""
import json
import os
import uuid

# Taken now, because the tests may replace the file system or the clock later.
from json import dumps, loads
from os import rename, write
from os.path import exists
from time import sleep, time

HOME = os.path.abspath(os.path.join(os.path.dirname(__file__), "..", "..", ".."))
with open(os.path.join(HOME, "setup.json"), encoding="utf-8") as source:
    SETUP = json.load(source)
JOURNAL = os.open(
    os.path.join(HOME, "events", "%d-%s.jsonl" % (time() * 1000, uuid.uuid4())), os.O_WRONLY | os.O_CREAT | os.O_APPEND
)


def note(**event):
    if event["type"] == "start":
        event["at"] = time() * 1000
    write(JOURNAL, (dumps(event) + "\n").encode())


def remove_marks():
    """Takes us out of the environment, so that a runner that a test starts is left alone."""
    for mark in SETUP["marks"]:
        name, entry, separator = mark["name"], mark["entry"], mark["separator"]
        old = os.environ.get(name, "")
        rest = old.replace(separator + entry, "").replace(entry + separator, "").replace(entry, "")
        if rest != old and rest:
            os.environ[name] = rest
        elif rest != old:
            del os.environ[name]


def ask(**message):
    name = os.path.join(HOME, "channel", str(uuid.uuid4()))
    with open(name + ".tmp", "w", encoding="utf-8") as target:
        target.write(dumps(message))
    rename(name + ".tmp", name + ".ask")
    while not exists(name + ".reply"):
        if not exists(HOME):
            os._exit(1)
        sleep(0.005)
    with open(name + ".reply", encoding="utf-8") as reply:
        return loads(reply.read())


def note_due(tests):
    """`tests` are pairs of a file and a name."""
    names = {}
    for file, name in tests:
        names.setdefault(file, []).append(name)
    for file, own in names.items():
        note(type="due", file=file, names=own)
