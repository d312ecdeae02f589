"""The shape of the library: which folder may import which, and no circle between files."""

import ast
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import rcbook
from rcbook import catalogue

PACKAGE = Path(rcbook.__file__).parent
ENGINEERING = ["core", "references", "mechanics", "figures", "members", "codes", "design"]
TOOLS = ["authoring", "catalogue", "explore", "schedules", "ui", "batch", "teaching", "cli"]
JUPYTER = ("plotly", "ipy", "IPython", "anywidget", "jupyter", "voila", "nb", "papermill")
# Released addresses, which only pass names on.
FACES = {"rcbook", "rcbook.design.explore"}

FILES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}
TOPICS = {f"rcbook.design.{name.replace('/', '.')}" for name in catalogue.names()}


@cache
def imports(module):
    """Every module that one imports, even inside a function or for its types alone."""
    found = set()
    for node in ast.walk(ast.parse(FILES[module].read_text("utf-8"))):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            found |= {name if name in FILES else node.module for name in names}
    return found


def links():
    return [
        (module, other)
        for module in sorted(FILES.keys() - FACES)
        for other in sorted(imports(module) & FILES.keys() - {"rcbook"})
    ]


def folder(module):
    return module.split(".")[1]


def topic(module):
    return name if (name := ".".join(module.split(".")[:4])) in TOPICS else None


def test_imports_run_one_way():
    rank = (ENGINEERING + TOOLS).index
    assert [link for link in links() if rank(folder(link[0])) < rank(folder(link[1]))] == []


def test_the_tools_import_no_topic():
    assert [(a, b) for a, b in links() if folder(a) in TOOLS and folder(b) == "design"] == []


def test_a_topic_uses_only_the_public_face_of_another():
    inside = [(a, b) for a, b in links() if topic(b) not in (None, b, topic(a))]
    assert inside == []


def test_what_topics_share_is_in_members_or_codes():
    loose = [name for name in FILES.keys() - FACES if folder(name) == "design" and not topic(name)]
    assert [name for name in loose if FILES[name].name != "__init__.py" or imports(name)] == []


def test_no_circle_between_files():
    graph = {}
    for module, other in links():
        graph.setdefault(module, []).append(other)
    assert len(list(TopologicalSorter(graph).static_order())) >= len(graph) > 0


def test_the_engineering_needs_no_jupyter():
    modules = [name for name in FILES.keys() - FACES if folder(name) in ENGINEERING]
    assert [(a, b) for a in modules for b in imports(a) if b.startswith(JUPYTER)] == []


def test_no_cache_can_carry_a_replaced_provision_to_another_notebook():
    """A function at the top of a module is cached with `remembered`."""
    cached = [
        (module, node.name)
        for module in FILES.keys() - FACES
        if folder(module) in ("codes", "design")
        for node in ast.parse(FILES[module].read_text("utf-8")).body
        if any("cache" in ast.unparse(each) for each in getattr(node, "decorator_list", ()))
    ]
    assert cached == []
