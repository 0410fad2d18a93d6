"""The file and the name by which Shardwise knows a test, and which tasks have it."""
import os
import re

import pytest


def key_of(path):
    return os.path.normcase(os.path.abspath(str(path)))


def file_of(node):
    return str(getattr(node, "path", None) or node.fspath)


def root_of(config):
    return str(getattr(config, "rootpath", None) or config.rootdir)


def name_of(test):
    """The node id after the file, without the group that xdist adds to it."""
    names = []
    for node in test.listchain():
        names = [] if isinstance(node, pytest.File) else names + [node.name]
    return "::".join(names)


def value_of(test):
    """What a numbered parameter such as `case3` stands for."""
    spec = getattr(test, "callspec", None)
    numbered = [name for name in (spec.params if spec else ()) if re.search(re.escape(name) + r"\d", spec.id)]
    return re.sub(r"0x[0-9a-f]+", "", repr([spec.params[name] for name in sorted(numbered)]))[:200]


def is_part(task):
    return "only" in task or "except" in task


def by_file(tasks):
    return {task["file"]: dict(task, names=set(task.get("only", task.get("except", ())))) for task in tasks}


def places_in(tests, lists):
    """For each list of tasks, the places of the tests that it has."""
    having = {}
    for at, tasks in enumerate(lists):
        for file, task in tasks.items():
            having.setdefault(file, []).append((at, task))
    places = [[] for _ in lists]
    for place, test in enumerate(tests):
        for at, task in having.get(file_of(test), ()):
            if (name_of(test) in task["names"]) == ("only" in task):
                places[at].append(place)
    return places


def dependencies_of(test):
    """What pytest-dependency wants to have passed in other files. Without it, it skips the test and pytest passes."""
    marks = [mark.kwargs for mark in test.iter_markers("dependency")]
    return [name for mark in marks if mark.get("scope") in ("session", "package") for name in mark.get("depends") or ()]
