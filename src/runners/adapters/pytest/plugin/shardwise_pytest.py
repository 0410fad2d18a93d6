"""Narrows pytest to this shard. Under xdist it runs in the controller, which collects nothing, and in every worker."""
import fnmatch
import glob
import os

import pytest
from shardwise_channel import SETUP, ask, note, note_due, remove_marks
from shardwise_failures import excerpt_of, line_of
from shardwise_names import by_file, dependencies_of, file_of, is_part, key_of, name_of, places_in, root_of, value_of
from shardwise_queue import Loop, claiming_scheduler, tell_controller

NOTHING_COLLECTED = 5
SNAPSHOT_UPDATES = ("update_snapshots", "snapshot_update", "inline_snapshot")


class Shard:
    def __init__(self, config):
        self.config = config
        others = {key_of(path) for path in SETUP["others"]}
        self.is_own = {key: key not in others for key in (key_of(os.path.join(SETUP["root"], one)) for one in SETUP["allIds"])}
        self.found = {}
        self.tests = {}
        self.running = None
        self.last_file = None
        self.ran_files = set()
        self.split_files = set(map(key_of, SETUP["split"]))
        self.announced = self.has_tests_elsewhere = False
        self.exit_code = None
        # Under a queue, the tasks of each batch by file.
        self.batches = None

    def owns(self, path):
        """Whether this shard has the item that a file is, or lies in. None for a file outside the plan."""
        for key in (key_of(path), key_of(os.path.realpath(path))):
            while key not in self.is_own and os.path.dirname(key) != key:
                key = os.path.dirname(key)
            if key in self.is_own:
                return self.is_own[key]
        return None

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self):
        """What the user listed runs even if testpaths or python_files would pass it by, as it would when named."""
        config = self.config
        if config.pluginmanager.hasplugin("dsession"):
            return
        remove_marks()
        patterns = list(config.getini("python_files"))
        for path in filter(os.path.exists, SETUP["toAdd"]):
            name = os.path.basename(path)
            is_module = name.endswith(".py") and name not in ("conftest.py", "__init__.py")
            if is_module and not any(fnmatch.fnmatch(name, one) for one in patterns):
                config.addinivalue_line("python_files", glob.escape(path))
            covered = any((key_of(path) + os.sep).startswith(os.path.join(key_of(arg), "")) for arg in config.args)
            if not covered and not config.option.file_or_dir:
                # pytest cuts an argument at "[".
                config.args.append(os.path.dirname(path[: path.index("[")]) if "[" in path else path)

    def look_at(self, collector):
        """Other shards' files are not even imported. Files outside the plan are, to learn whether they hold tests."""
        path = file_of(collector)
        owns = self.owns(path)
        if SETUP["listing"] and type(collector).__name__.startswith("Doctest"):
            with open(path, "rb") as source:
                owns = False if b">>>" in source.read() else None
        elif SETUP["listing"]:
            owns = False
        if owns is not None:
            self.found[path] = True
        is_named = any("::" in arg and key_of(arg.split("::")[0]) == key_of(path) for arg in self.config.args)
        if not owns and not is_named and (owns is False or SETUP["userListed"] or SETUP["listing"]):
            collector.collect = list

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_make_collect_report(self, collector):
        is_file = isinstance(collector, pytest.File) and not isinstance(collector, pytest.Package)
        if is_file:
            self.look_at(collector)
        report = (yield).get_result()
        if report.failed and (is_file or isinstance(collector, pytest.Class)):
            note(type="error", file=file_of(collector), message=excerpt_of(report))

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(self, config, items):
        if SETUP["listing"]:
            note(type="announced", files=list(self.found))
            os._exit(0)
        # Before the other plugins, so that their order prevails.
        ranks = {key_of(path): rank for rank, path in enumerate(SETUP["own"])}
        if not SETUP["watching"]:
            items.sort(key=lambda test: ranks.get(key_of(file_of(test)), len(ranks)))
        # After them, so that to a snapshot plugin the tests of other parts are deselected, and not gone.
        yield
        files = list(dict.fromkeys(list(self.found) + [file_of(test) for test in items]))
        start = {"start": config.workerinput["testrunuid"]} if hasattr(config, "workerinput") else {}
        reply = ask(runner="pytest", cwd=os.getcwd(), args=list(config.invocation_params.args), files=files, **start)
        if reply.get("free"):
            return
        note(type="announced", files=[])
        self.announced = True
        self.exit_code = reply.get("exit")
        self.has_tests_elsewhere = bool(files) and self.exit_code is None
        lists = [by_file(tasks) for tasks in reply.get("batches", [reply["tasks"]])]
        self.batches = lists if "batches" in reply else None
        self.narrow(items, lists)

    def narrow(self, items, lists):
        parts = {file: [] for tasks in lists for file, task in tasks.items() if is_part(task)}
        for test in items:
            parts.get(file_of(test), []).append(test)
        for file, tests in parts.items():
            note(type="names", file=file, names=list(map(name_of, tests)), values=list(map(value_of, tests)))
        chosen = [[items[place] for place in places] for places in places_in(items, lists)]
        refusal = next(filter(None, (self.refusal_of(own + chosen[0], list(parts)) for own in chosen)), None)
        if refusal:
            note(type="refusal", message=refusal)
            chosen, self.has_tests_elsewhere, self.batches = [], False, None
        self.tests = {test.nodeid: {"file": file_of(test), "name": name_of(test)} for own in chosen for test in own}
        others = [test for test in items if test.nodeid not in self.tests]
        items[:] = [test for test in items if test.nodeid in self.tests]
        if others:
            self.config.hook.pytest_deselected(items=others)

    def tests_by_batch(self, items):
        return [[[place, file_of(items[place]), name_of(items[place])] for place in places] for places in places_in(items, self.batches)]

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_finish(self, session):
        worker = getattr(self.config, "workerinput", None)
        if worker and SETUP["queue"]:
            everything = [[[place, file_of(test), name_of(test)] for place, test in enumerate(session.items)]]
            tell_controller(self.config, self.tests_by_batch(session.items) if self.batches else everything)
        elif self.announced and not self.batches and (not worker or worker["workerid"] == "gw0"):
            note_due([(file_of(test), name_of(test)) for test in session.items])

    @pytest.hookimpl(hookwrapper=True, optionalhook=True)
    def pytest_xdist_make_scheduler(self, config, log):
        outcome = yield
        if SETUP["queue"]:
            outcome.force_result(claiming_scheduler(config, log, outcome.get_result()))

    def refusal_of(self, own, parts):
        if parts and any(getattr(self.config.option, name, None) not in (None, False, "disable") for name in SNAPSHOT_UPDATES):
            return (
                "The command updates snapshots, but this shard has only a part of %s, and would drop those of the rest. "
                "Update them with split-heavy off." % os.path.relpath(parts[0])
            )
        here = {test.nodeid for test in own} | {mark.kwargs.get("name") for test in own for mark in test.iter_markers("dependency")}
        for test in [] if SETUP["watching"] else own:
            for name in dependencies_of(test):
                if name not in here:
                    return (
                        "%s depends on %s, which does not run on this shard, so pytest would skip it. "
                        "Keep the two files together with group-by." % (test.nodeid, name)
                    )
        return None

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_protocol(self, item, nextitem):
        test = self.tests.get(item.nodeid)
        if test is None:
            yield
            return
        if self.last_file != test["file"]:
            note(type="start", file=test["file"])
        self.last_file = test["file"]
        self.running = dict(test, seconds=0, outcome=None)
        yield
        if self.running["outcome"] is None:
            return
        note(type="test", **self.running)
        if not isinstance(nextitem, pytest.Item) or self.tests.get(nextitem.nodeid, {}).get("file") != test["file"]:
            note(type="end", file=test["file"], seconds=0)
            self.last_file = None

    def pytest_runtest_logreport(self, report):
        # Under a queue the other parts of a split file were not deselected, so its tests are named one by one.
        file = report.nodeid.split("::")[0]
        is_split = SETUP["queue"] and key_of(os.path.join(root_of(self.config), file)) in self.split_files
        self.ran_files.add(report.nodeid if is_split else file)
        test = self.running
        if test is None:
            return
        test["seconds"] += report.duration
        if report.outcome == "rerun" and "flaky" not in test:
            test.update(flaky=excerpt_of(report), line=line_of(report, test["file"]))
        if report.outcome == "rerun":
            test["outcome"] = None
        elif report.failed and test["outcome"] != "failed":
            test.update(outcome="failed", message=excerpt_of(report), line=line_of(report, test["file"]))
        elif test["outcome"] != "failed" and (report.skipped or report.when == "call"):
            # An expected failure is reported as a skip, but it ran.
            ran = not report.skipped or (report.when == "call" and hasattr(report, "wasxfail"))
            test["outcome"] = "passed" if ran else "skipped"

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtestloop(self, session):
        outcome = yield
        only_looks = session.config.option.collectonly or getattr(session.config.option, "setuponly", False)
        if self.announced and outcome.excinfo is None and not only_looks:
            note(type="done")
        if hasattr(self.config, "workeroutput"):
            self.config.workeroutput["shardwise_elsewhere"] = self.has_tests_elsewhere

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node):
        self.has_tests_elsewhere |= getattr(node, "workeroutput", {}).get("shardwise_elsewhere", False)

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_sessionfinish(self, session):
        if self.has_tests_elsewhere and not SETUP["watching"]:
            # syrupy takes a run that names no paths for the whole suite, and deletes the snapshots that it did not use.
            self.config.option.file_or_dir = [os.path.join(root_of(self.config), file) for file in sorted(self.ran_files)]
            self.config.option.pyargs = False
        yield
        if self.exit_code is not None:
            session.exitstatus = self.exit_code
        elif session.exitstatus == NOTHING_COLLECTED and self.has_tests_elsewhere:
            session.exitstatus = 0


CONFIGURED = []


def pytest_configure(config):
    # A test that runs pytest in its own process is left alone, and so is a command's own listing.
    if not CONFIGURED and (SETUP["listing"] or not config.option.collectonly):
        CONFIGURED.append(True)
        shard = Shard(config)
        config.pluginmanager.register(shard, "shardwise-shard")
        config.pluginmanager.register(Loop(shard), "shardwise-loop")


def pytest_unconfigure(config):
    if config.pluginmanager.hasplugin("shardwise-shard"):
        CONFIGURED.clear()
