"""What a report of pytest says of a failure."""
import os

LONGEST = 2000


def excerpt_of(report):
    """pytest ends its text with the error, so that comes first here, ahead of as much of the text's end as fits."""
    text = report.longreprtext
    crash = getattr(getattr(report.longrepr, "reprcrash", None), "message", None)
    errors = [line[1:].strip() for line in text.splitlines() if line.startswith("E ")]
    lead = (crash or "\n".join(errors[-5:]))[: LONGEST // 2]
    room = LONGEST - len(lead) - 2
    tail = text if len(text) <= room else text[-room:].split("\n", 1)[-1]
    return lead + "\n\n" + tail if lead else tail


def line_of(report, file):
    """The last line of the test's own file that the failure passed through."""
    entries = getattr(getattr(report.longrepr, "reprtraceback", None), "reprentries", ())
    places = [getattr(entry, "reprfileloc", None) for entry in entries] + [getattr(report.longrepr, "reprcrash", None)]
    lines = [place.lineno for place in places if place and os.path.abspath(str(place.path)) == file]
    return lines[-1] if lines else None
