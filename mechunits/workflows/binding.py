"""Put the reports of several scripts into one file."""

import json
from collections.abc import Sequence
from pathlib import Path

from mechunits.document.blocks import Listing, Paragraph
from mechunits.document.document import Banner, Document
from mechunits.formats.package import render_package
from mechunits.workflows.reports import Outcome


def bind(outcomes: Sequence[Outcome], format: str) -> bytes:
    """One file for all. A script that could not run keeps its place, marked as such."""
    if format == "json":
        reports = [_as_json(outcome) for outcome in outcomes]
        return json.dumps({"reports": reports}, indent=2).encode() + b"\n"
    if format == "text":
        return b"\n\n".join(outcome.data for outcome in outcomes if outcome.data)
    documents = [outcome.document or _not_run(outcome) for outcome in outcomes]
    projects = {dict(document.fields).get("Project") for document in documents}
    shared = projects.pop() if len(projects) == 1 else None
    return render_package(documents, shared or "Calculation package")


def safe_target(output: Path, outcomes: Sequence[Outcome]) -> Path:
    """An earlier package is never replaced by one with calculations missing."""
    if output.exists() and any(outcome.error for outcome in outcomes):
        return output.with_stem(f"{output.stem}-incomplete")
    return output


def _as_json(outcome: Outcome) -> dict[str, object]:
    content = {"error": outcome.error} if outcome.error else json.loads(outcome.data)
    return {"file": outcome.job.script.as_posix(), **content}


def _not_run(outcome: Outcome) -> Document:
    blocks = Paragraph("This calculation could not be run.", "warning"), Listing(outcome.error)
    name = outcome.job.script.name
    return Document(name, blocks, banner=Banner("no results", "NOT RUN", "bad"), source_name=name)
