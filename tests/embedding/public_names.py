"""Find the names that a header declares for hosts. It reads declarations, and skips all bodies."""
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

NO_CODE = re.compile(r"""//[^\n]*|/\*.*?\*/|^[ \t]*\#(?:[^\n]*\\\n)*[^\n]*
                         |R"(\w*)\(.*?\)\1"|"(?:\\.|[^"\\])*"|(?<!\w)'(?:\\.|[^'\\])+'""",
                     re.M | re.S | re.X)
TOKEN = re.compile(r"(?:\w+::)*(?:operator\b\s*(?:\(\)|[^\w\s(;]+|\w+)|~?\w+)|->|::|\S")
NAME = re.compile(r"[a-zA-Z_].*")
CLOSERS = {"(": ")", "[": "]", "{": "}"}
NOT_NAMES = {"requires", "explicit", "decltype", "alignas"}
CLASS_KEYS = {"class", "struct", "union", "enum"}


@dataclass
class Item:
    """A token, or an opening bracket with all that it encloses."""
    text: str
    inside: list["Item"] = field(default_factory=list)


def nest(tokens: Iterator[str], closer: str = "") -> list[Item]:
    items = []
    for token in tokens:
        if token == closer:
            break
        items.append(Item(token, nest(tokens, CLOSERS[token]) if token in CLOSERS else []))
    return items


def declarations(items: list[Item]) -> Iterator[tuple[list[str], list[Item] | None]]:
    """The words of each declaration or access label, less template arguments, and its body."""
    words: list[str] = []
    angles = 0
    for item in items:
        is_label = item.text == ":" and words[-1:] in (["public"], ["protected"], ["private"])
        if item.text in (";", "{") or is_label:
            yield words, item.inside if item.text == "{" else None
            words, angles = [], 0
        elif item.text in ("<", ">"):
            angles += 1 if item.text == "<" else -1
        elif angles == 0 and item.text != "template":
            words.append(item.text)


def declared_name(words: list[str]) -> str:
    """The name of the function, variable, alias or concept that these words declare, or nothing."""
    if words[0] in (",", "static_assert") or words[:2] == ["using", "namespace"]:
        return ""
    if words[:1] == ["friend"] and "(" not in words:
        return ""
    if words[0] == "using" and "::" in words and "=" not in words:
        return ""  # the constructors of a base
    name = ""
    for word in words:
        if word == "=" or word == "(" and name:
            break
        if word.startswith("~"):
            return ""
        if word in NOT_NAMES:
            name = ""
        elif NAME.fullmatch(word):
            name = word
    return name.rpartition("::")[2] if words[:1] == ["using"] else name


class Header:
    def __init__(self, text: str) -> None:
        # The public members of each namespace, class and enum, by its full name.
        self.members: dict[str, set[str]] = {}
        self.classes: set[str] = set()
        self.macros = set(re.findall(r"^ *# *define (INLAY_(?!DETAIL_)\w+)", text, re.M))
        self.read_scope("", nest(iter(TOKEN.findall(NO_CODE.sub("", text)))), True)

    def read_scope(self, scope: str, items: list[Item], visible: bool) -> None:
        members = self.members.setdefault(scope, set())
        for words, body in declarations(items):
            if words in (["public"], ["protected"], ["private"]):
                visible = words == ["public"]
            elif not visible or not words:
                continue
            elif words[0] == "namespace":
                self.read_scope(f"{scope}::{''.join(words[1:])}", body or [], True)
            elif CLASS_KEYS & set(words) and "friend" not in words:
                if body is not None:
                    members.add(self.read_class(scope, words, body))
            else:
                members.add(declared_name(words))

    def read_class(self, scope: str, words: list[str], body: list[Item]) -> str:
        words = words[min(words.index(key) for key in CLASS_KEYS & set(words)):]
        name = next(word for word in words if NAME.fullmatch(word) and word not in CLASS_KEYS)
        if "::" in name:
            return ""  # it was declared elsewhere
        full_name = f"{scope}::{name}"
        self.classes.add(full_name)
        members = self.members.setdefault(full_name, set())
        if words[0] == "enum":
            before = [Item(","), *body]
            members |= {item.text for last, item in zip(before, body) if last.text == ","}
            return name
        self.read_scope(full_name, body, words[0] != "class")
        # A base in `detail` has no entry of its own, so its members count as this class's.
        for base in words[2:]:
            if base.startswith("detail::"):
                members |= self.members.get(f"::inlay::{base}", set()) - {base.split("::")[-1]}
        return name

    def public_names(self) -> set[tuple[str, str]]:
        """Each name with its class, which is empty for a name that stands in a namespace."""
        return {(scope.split("::")[-1] if scope in self.classes else "", name)
                for scope, names in self.members.items() for name in names
                if f"{scope}::".startswith("::inlay::") and "::detail::" not in f"{scope}::"
                and name and "::" not in name}
