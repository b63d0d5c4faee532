"""Asks the installed Mercurial for the facts about its options, and prints them as JSON.

`options.js` loads it as an extension. It takes names, types and defaults, and no help text.
"""
import ast
import functools
import importlib
import json
import os
import pkgutil
import re
import subprocess
from collections import defaultdict
from pathlib import Path

import hgext
import mercurial
from mercurial import commands, config, configitems, extensions, filemerge, registrar, ui, util

cmdtable: dict = {}

READERS = {"configbool": "bool", "configint": "int", "configlist": "list", "configbytes": "bytes", "configpath": "path"}
BY_DEFAULT = {bool: "bool", int: "int", float: "float", list: "list"}

# Where neither the call that reads an option nor its default shows what it takes. "=" starts a word.
TYPES = {
    r".*\.unified|experimental\.bundlecomp(level|threads)\..*|web\.stripes": "int",
    r"worker\.numcpus": "int|=",
    r"ui\.relative-paths": "bool|=legacy",
    r"phases\.new-commit": "=public|=draft|=secret|=archived|=internal|int",
    r"extdiff\.gui.*|(diff|merge)-tools\..*\.(gui|disabled|checkconflicts)\$?|web\.highlightonlymatchfilename": "bool",
    r"devel\.warn-.*|server\.bundle1(gd)?\.pu(ll|sh)|subrepos\..*:allowed|ui\.(interactive|formatted)": "bool",
    r"experimental\.evolution\.(allowunstable|exchange)|pager\.attend-.*": "bool",
    r"progress\.(delay|changedelay|refresh|estimateinterval)|http\.timeout": "float",
    r"profiling\.show(min|max)": "float|text",
    r"convert\.(p4|svn)\.startrev|hooks\..*|hgweb-paths\..*": "text",
    r"web\.port": "int|text",
    r"experimental\.evolution": "bool|list",
}

# Patterns that hg reads or documents in prose, and doesn't register.
DOCUMENTED_PATTERNS = {
    "auth": [rf".*\.{name}$" for name in ["prefix", "username", "password", "key", "cert", "schemes"]],
    "graph": [r".*\.width$", r".*\.color$"],
    "merge-tools": [r".*\.disabled$", r".*\.checkconflicts$"],
    "ui": [r"ignore\..*"],
}


def load(name):
    """None for an extension that needs a library which isn't installed."""
    try:
        extension = importlib.import_module(f"hgext.{name}")
        return vars(extension) and extension
    except ImportError:
        return None


@functools.cache
def bundled():
    return {each.name: load(each.name) for each in pkgutil.iter_modules(hgext.__path__)}


def vocabulary():
    """Other names that a setting can hold. Each command comes with its abbreviations, after "|"."""
    tables = [commands.table, *(getattr(extension, "cmdtable", {}) for extension in bundled().values())]
    names = {plain(name).lstrip("^") for table in tables for name in table}
    return {
        "commands": sorted(name for name in names if not name.startswith("debug")),
        "extensions": sorted({*bundled(), *plain(list(extensions._builtin))}),
        "builtIn": sorted(plain(list(extensions._builtin))),
        "mergeTools": sorted(name for name in plain(list(filemerge.internals)) if name.startswith(":")),
    }


def registered():
    tables = [configitems.coreitems, *(getattr(extension, "configtable", {}) for extension in bundled().values())]
    return [item for table in tables for section in table.values() for item in section.values()]


def readers():
    """How each option is read, wherever a call names it outright."""
    found = defaultdict(set)
    for package in (mercurial, hgext):
        for path in Path(package.__file__).parent.rglob("*.py"):
            for call in ast.walk(ast.parse(path.read_bytes())):
                if not isinstance(call, ast.Call):
                    continue
                reader = getattr(call.func, "attr", getattr(call.func, "id", ""))
                names = [each.value for each in call.args if isinstance(getattr(each, "value", 0), bytes)]
                if reader in [*READERS, "config"] and len(names) >= 2:
                    found[names[0], names[1]].add(READERS.get(reader, "text"))
    return found


def plain(value):
    if isinstance(value, bytes):
        return value.decode()
    return [plain(each) for each in value] if isinstance(value, (list, tuple)) else value


def stated_type(full):
    return next((kind for pattern, kind in TYPES.items() if re.fullmatch(pattern, full)), None)


def describe(item, ways):
    default = item.default
    # A function that names anything looks at the machine.
    computed = default is configitems.dynamicdefault or bool(getattr(getattr(default, "__code__", 0), "co_names", 0))
    default = None if computed else plain(default() if callable(default) else default)
    full = f"{plain(item.section)}.{plain(item.name)}"
    if stated_type(full):
        kind = stated_type(full)
    elif len(ways) > 1:
        kind = "text"
    else:
        kind = next(iter(ways - {"text"}), BY_DEFAULT.get(type(default), "text"))
    facts = {
        "type": kind,
        "default": default,
        "computed": computed or None,
        "secondName": plain(item.alias[0]) if item.alias else None,
        "priority": item.priority if item.generic else None,
    }
    return {key: value for key, value in facts.items() if value is not None}


def documented():
    """The sections of `hg help config`, each with the names that it gives a heading."""
    env = {**os.environ, "HGRCPATH": "", "HGPLAIN": "1", "LANGUAGE": "C"}
    text = subprocess.check_output([os.environ["HGKIT_HG"], "help", "config", "--verbose"], env=env, text=True)
    sections = {}
    for name, underline in re.findall(r'^    "([\w./:-]+)"\n(    -+\n)?', text, re.M):
        if underline:
            current = []
            sections.update(dict.fromkeys(name.split("/"), current))
        elif sections:
            current.append(name)
    return sections


@registrar.command(cmdtable)(b"debugoptionfacts", norepo=True)
def main(_ui):
    ways = readers()
    sections = defaultdict(dict)
    for item in registered():
        sections[plain(item.section)].setdefault(plain(item.name), describe(item, ways[item.section, item.name]))
    seconds = [each.get("secondName") for options in sections.values() for each in options.values()]
    usual = {}
    for section, names in documented().items():
        if section in ("paths", "hooks"):
            usual[section] = names
        options = sections[section]
        patterns = DOCUMENTED_PATTERNS.get(section, [])
        covering = patterns + [name for name, facts in options.items() if "priority" in facts]
        for name in names:
            is_covered = any(re.match(each, name) or re.match(each, f"x.{name}") or re.match(each, f"x:{name}") for each in covering)
            if name not in options and not is_covered and [section, name] not in seconds:
                options[name] = {"type": "text", "unregistered": True}
        for pattern in patterns:
            kind = stated_type(f"{section}.{pattern}") or "text"
            options[pattern] = {"type": kind, "priority": -1, "unregistered": True}
    tweaks = config.config()
    tweaks.parse(b"", ui.tweakrc)
    implied = [plain([section, name, value]) for section in tweaks for name, value in tweaks.items(section)]
    print(json.dumps({"mercurial": plain(util.version()), "tweakdefaults": implied, "usual": usual, **vocabulary(), "sections": sections}, sort_keys=True), flush=True)
