"""Under a queue pytest has collected every file, and runs only the tests that the shard claims."""
import json
import os
from collections import deque

import pytest
from shardwise_channel import HOME, ask, note_due


class Batches:
    """`batches` has, for each batch, its tests as `[place among the collected, file, name]`."""

    def __init__(self, batches):
        self.batches = batches
        self.asked = 0
        self.is_empty = False

    def claim(self):
        """The places of the next batch that has any tests."""
        while not self.is_empty:
            numbers = ask(after=self.asked)["batches"]
            self.asked += 1
            self.is_empty = not numbers
            tests = [test for number in numbers if number < len(self.batches) for test in self.batches[number]]
            note_due([(file, name) for _, file, name in tests])
            if tests:
                return [place for place, _, _ in tests]
        return []


class Upcoming:
    """Stands for the test after a batch's last. pytest needs it only for the teardown, so only then is it claimed."""

    def __init__(self, find):
        self._find = find

    def __bool__(self):
        return self._find() is not None

    def __getattr__(self, name):
        return getattr(self._find(), name)


def run_claimed(session, batches):
    """pytest's own loop, over the claimed tests."""
    collected, waiting, ran = session.items, deque(), []

    def upcoming():
        if not waiting and not (session.shouldfail or session.shouldstop):
            waiting.extend(collected[place] for place in batches.claim())
        return waiting[0] if waiting else None

    try:
        while upcoming() is not None:
            ran.append(waiting.popleft())
            session.config.hook.pytest_runtest_protocol(item=ran[-1], nextitem=waiting[0] if waiting else Upcoming(upcoming))
            if session.shouldfail:
                raise session.Failed(session.shouldfail)
            if session.shouldstop:
                raise session.Interrupted(session.shouldstop)
    finally:
        session.items = ran + list(waiting)
        own = set(session.items)
        others = [test for test in collected if test not in own]
        if others:
            session.config.hook.pytest_deselected(items=others)


class Loop:
    """Takes the place of pytest's own loop under a queue. `Shard` already wraps that hook, and so cannot have it."""

    def __init__(self, shard):
        self.shard = shard

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        option = session.config.option
        has_errors = session.testsfailed and not option.continue_on_collection_errors
        if not self.shard.batches or hasattr(session.config, "workerinput") or has_errors or option.collectonly:
            return None
        run_claimed(session, Batches(self.shard.tests_by_batch(session.items)))
        return True


def file_for(worker):
    return os.path.join(HOME, "batches-%s-%s.json" % (worker["testrunuid"], worker["workerid"]))


def tell_controller(config, batches):
    with open(file_for(config.workerinput), "w", encoding="utf-8") as target:
        json.dump(batches, target)


def claiming_scheduler(config, log, displaced):
    """xdist's controller feeds the workers from the claimed batches. What its own scheduler keeps together stays so."""
    from xdist.scheduler import LoadScheduling

    if config.getvalue("dist") == "each":
        raise pytest.UsageError("--dist each runs every test on every worker, which a queue cannot do. Turn queue off.")
    scope_of = getattr(displaced, "_split_scope", None)

    class Claiming(LoadScheduling):
        batches = None

        def schedule(self):
            if self.collection is None:
                if not self._check_nodes_have_same_collection():
                    self.log("**Different tests collected, aborting run**")
                    return
                node, self.collection = next(iter(self.node2collection.items()))
                with open(file_for(node.workerinput), encoding="utf-8") as source:
                    self.batches = Batches(json.load(source))
            # A worker starts a test only once it has the next too.
            for least in (1, 2):
                for node in self.nodes:
                    self.fill(node, least)

        def check_schedule(self, node, duration=0):
            self.fill(node, 2)

        def fill(self, node, least):
            while self.batches and node in self.node2collection and not node.shutting_down and len(self.node2pending[node]) < least:
                if not self.pending and not config.pluginmanager.getplugin("dsession").shouldstop:
                    self.pending[:] = self.in_scopes(self.batches.claim())
                if not self.pending:
                    node.shutdown()
                    return
                self._send_tests(node, self.first_scope())

        def scope_at(self, place):
            return scope_of(self.collection[place]) if scope_of else place

        def in_scopes(self, places):
            scopes = {}
            for place in places:
                scopes.setdefault(self.scope_at(place), []).append(place)
            return [place for scope in scopes.values() for place in scope]

        def first_scope(self):
            scope, size = self.scope_at(self.pending[0]), 1
            while size < len(self.pending) and self.scope_at(self.pending[size]) == scope:
                size += 1
            return size

    return Claiming(config, log)
