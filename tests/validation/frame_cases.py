"""Published frames and trusses; each case in frames.json names its source."""

from mechunits import Frame, Member, MemberLoad, MemberPointLoad, NodeLoad, Q, Restraint
from tests.validation.comparison import Comparison, cases_in

REACTIONS = {"Rx": "Fx", "Ry": "Fy", "Mz": "M"}
MOVEMENTS = {"ux": "ux", "uy": "uy", "rz": "rotation"}


def quantities(entry, *keys):
    return {key: Q(entry[key]) for key in keys if key in entry}


def build(case, ends):
    members = [
        Member(
            *ends[b["id"]], hinges=[b[end] for end in b["releases"]], **quantities(b, "EA", "EI")
        )
        for b in case["members"]
    ]
    nodes = {node: tuple(map(Q, point)) for node, point in case["nodes"].items()}
    loads = [load_of(load, ends) for load in case["loads"]]
    return Frame(nodes, members, list(map(support_of, case["supports"])), loads)


def support_of(support):
    moved = {f"u{axis}": Q(size) for axis, size in support.get("displacement", {}).items()}
    return Restraint(support["node"], *(way in support["fix"] for way in ("x", "y", "rz")), **moved)


def load_of(load, ends):
    if load["kind"] == "node":
        return NodeLoad(load["node"], **quantities(load, "Fx", "Fy", "M"))
    kind = MemberPointLoad if load["kind"] == "point" else MemberLoad
    return kind(*ends[load["member"]], **quantities(load, "at", "Fy", "qy"))


def answer(frame, expected, ends):
    what = expected["what"]
    if what == "axial":
        return frame.axial(*ends[expected["member"]])
    if what in REACTIONS:
        return getattr(frame.reaction(expected["node"]), REACTIONS[what])
    return getattr(frame.displacement(expected["node"]), MOVEMENTS[what])


def comparisons():
    for case in cases_in("frames.json"):
        ends = {member["id"]: (member["start"], member["end"]) for member in case["members"]}
        frame = build(case, ends)
        for expected in case["expect"]:
            what = f"{expected['what']} {expected.get('node') or expected['member']}"
            ours = answer(frame, expected, ends)
            yield Comparison(case["id"], what, expected["value"], ours, expected["rtol"])
