"""An audit for other programs: our own JSON, and SARIF 2.1.0."""

import json
from pathlib import Path
from typing import Any
from urllib.parse import quote

from mechunits.audit.findings import Audit, Finding, Site
from mechunits.audit.reports.summary import coverage
from mechunits.audit.rules import RULES
from mechunits.version import __version__


def as_json(audit: Audit) -> str:
    """The findings, the coverage and the register."""
    findings = [
        {"file": file, **_place(site), "rule": fault.rule, "severity": fault.severity,
         "message": fault.message, "source": site.source, "fix": fault.fix}
        for file, (site, fault) in audit.findings
    ]  # fmt: skip
    files = [
        {"file": f.file, "checked": f.checked, "expressions": f.expressions, "silenced": f.silenced}
        for f in audit.files
    ]
    register = [
        {"file": f.file, **_place(site), "name": name, "unit": unit, "origin": origin}
        for f in audit.files
        for site, name, unit, origin in f.register
    ]
    totals = {"checked": audit.checked, "expressions": audit.expressions}
    return json.dumps({"findings": findings, **totals, "files": files, "register": register}) + "\n"


def as_sarif(audit: Audit) -> str:
    """One run of the tool, as code-scanning services read it."""
    rules = [
        {"id": name, "shortDescription": {"text": rule.summary},
         "defaultConfiguration": {"level": rule.severity}}
        for name, rule in RULES.items()
    ]  # fmt: skip
    notification = {"level": "note", "message": {"text": f"{coverage(audit)}."}}
    run = {
        "tool": {"driver": {"name": "mechunits", "version": __version__, "rules": rules}},
        "invocations": [
            {"executionSuccessful": True, "toolExecutionNotifications": [notification]}
        ],
        "results": [_result(file, finding) for file, finding in audit.findings],
        "properties": {"checked": audit.checked, "expressions": audit.expressions},
    }
    schema = "https://json.schemastore.org/sarif-2.1.0.json"
    return json.dumps({"$schema": schema, "version": "2.1.0", "runs": [run]}, indent=2) + "\n"


def _place(site: Site) -> dict[str, Any]:
    return {key: part for key, part in (("line", site.line), ("cell", site.cell)) if part}


def _result(file: str, finding: Finding) -> dict[str, Any]:
    site, fault = finding
    path = Path(file)
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")
    location: dict[str, Any] = {"physicalLocation": {"artifactLocation": {"uri": uri}}}
    if site.cell:  # a cell has no line in its file
        location["logicalLocations"] = [{"fullyQualifiedName": site.words, "kind": "element"}]
    else:
        region = {"startLine": site.line, "snippet": {"text": site.source}}
        location["physicalLocation"]["region"] = region
    return {
        "ruleId": fault.rule,
        "ruleIndex": list(RULES).index(fault.rule),
        "level": fault.severity,
        "message": {"text": f"{site.words + ': ' if site.cell else ''}{fault.message} {fault.fix}"},
        "locations": [location],
    }
