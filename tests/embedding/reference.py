"""Check that docs/reference.md has every public name that the headers declare.

A name must stand as code in its header's part of the page, whose heading is "## `value.hpp`". A
member must also stand beneath a heading that names its class, such as "### `basic_value`".
"""
import re
import unittest

from harness import ROOT, run_tests
from public_names import Header

HEADERS = ROOT / "include/inlay"
PAGE = (ROOT / "docs/reference.md").read_text("utf-8")


def mentions(text: str, name: str) -> bool:
    code = " ".join(re.findall(r"`([^`\n]+)`", text)).replace("\\|", "|")
    ending = r"(?=[( ]|$)" if name.startswith("operator") else r"(?!\w)"
    return re.search(rf"(?<!\w){re.escape(name)}{ending}", code) is not None


def declares(text: str, name: str) -> bool:
    """Only a heading or the first column of a table counts, and no parameter there."""
    entries = "\n".join(re.findall(r"^(?:#+ .*|\|.*?(?<!\\)\|)", text, re.M))
    return mentions(re.sub(r"(?<!operator)\([^`]*\)", "(", entries), name)


def sections(text: str, mark: str, name: str) -> str:
    """Those under a heading of that level which mentions `name`."""
    parts = re.split(rf"^(?={mark} )", text, flags=re.M)
    return "".join(part for part in parts if mentions(part.partition("\n")[0], name))


def missing_from(page: str, file: str, source: str) -> list[str]:
    header = Header(source)
    part = sections(page, "##", file)
    names = header.public_names() | {("", macro) for macro in header.macros}
    return sorted(f"{owner}::{name}" if owner else name for owner, name in names
                  if not declares(sections(part, "###", owner) if owner else part, name))


class Reference(unittest.TestCase):
    maxDiff = None

    def test_it_has_each_name_of_each_public_header(self) -> None:
        missing = {file.name: missing_from(PAGE, file.name, file.read_text("utf-8"))
                   for file in HEADERS.glob("*.hpp")}
        self.assertEqual({file: names for file, names in missing.items() if names}, {}, __doc__)

    def test_it_has_each_public_name_that_an_inner_header_declares(self) -> None:
        names = {name for file in HEADERS.glob("detail/**/*") if file.suffix in (".hpp", ".inl")
                 for _, name in Header(file.read_text("utf-8")).public_names()}
        self.assertIn("interpreter", names)
        self.assertEqual([name for name in names if not declares(PAGE, name)], [])

    def test_it_has_each_macro_that_a_host_can_set(self) -> None:
        source = "".join(file.read_text("utf-8") for file in HEADERS.rglob("*.*"))
        tested = re.findall(r"(?:ifn?def |defined\()(INLAY_(?!DETAIL_)\w+)", source)
        settings = set(tested) - Header(source).macros
        self.assertIn("INLAY_SEPARATE_COMPILATION", settings)
        self.assertEqual([name for name in settings if not declares(PAGE, name)], [])

    def test_each_kind_of_new_name_is_missed(self) -> None:
        source = """
            #define INLAY_NEW(x) x
            #define INLAY_DETAIL_NEW 1
            namespace inlay {
            namespace detail { struct base { void inherited(); }; int inner(); }
            enum class mood : int { calm = 1, angry };
            template <class T = int> requires(sizeof(T) > 1) std::vector<T> gather(T first);
            using alias = mood;
            class [[nodiscard]] gadget : public detail::base {
              int secret_;
             public:
              ~gadget();
              std::function<void(int)> member = {};
              bool operator<(const gadget& other) const { return helper(other); }
              decltype(auto) deduced() const noexcept;
             private:
              void hidden();
            };
            }"""
        self.assertEqual(missing_from(PAGE, "value.hpp", source), [
            "INLAY_NEW", "alias", "gadget", "gadget::deduced", "gadget::inherited",
            "gadget::member", "gadget::operator<", "gather", "mood", "mood::angry", "mood::calm"])

    def test_a_row_that_is_taken_out_is_missed(self) -> None:
        page = re.sub(r"^\| `bool valid\(.*\n", "", PAGE, flags=re.M)
        source = (HEADERS / "value.hpp").read_text("utf-8")
        self.assertIn("basic_value::valid", missing_from(page, "value.hpp", source))


if __name__ == "__main__":
    run_tests()
