"""The seed corpus and the dictionary of each fuzz target, cut from the project's own files."""

import re
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
Target = namedtuple("Target", "seeds words max_bytes")

MARKS = ["\ufeff", b"\xff\xfe", b"\xfe\xff", "\r\n", "\u00a0"]
NUMBERS = ["4096", "100000", "1000000000", "4294967296", "18446744073709551616"]


def read(path):
    return (ROOT / path).read_text(encoding="utf-8")


def saved_otherwise(text):
    yield text.replace("\n", "\r\n")
    for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        yield ("\ufeff" + text).encode(encoding)
    yield text.encode("utf-16-le")


def notation_seeds():
    yield from ["A10B00_B11A01", "a10 b00 _ --- a01", "rotor", "X", "B10C21A00_C00A11---_A20B01C10",
                "1RB1LB_1LA1RZ", "A00A10A20A30A40A50A60A70_" + "B01" * 8, "_".join(["H11A00"] * 8),
                "0R0L1R0L", "7l 3r", "0/1", "3/16", "99999/100000"]
    yield from saved_otherwise("Wrocław 木 🌳\nb c\n")


def proof_seeds():
    """Each step by itself and, if it refers to others, after a stub of each."""
    text = re.sub(r"(?m)^ *(#|claim:|note:).*\n(?: +[^-: ][^:\n]*\n)*", "",
                  read("proofs/paper/theorem-3.yaml"))
    head, *steps = re.split(r"(?m)^(?=  - id:)", text)
    for step in steps:
        named = re.findall(r"[\w-]+", " ".join(re.findall(r"(?:follows|same-as):(.*)", step)))
        stubs = [f"  - {{id: {name}, title: T, when: 'A(a,v) = a', one-state: a}}\n"
                 for name in sorted(set(named) - set(re.findall(r"id: (.*)", step)))]
        yield head + "".join(stubs) + step


def proof_words():
    keys = sorted(set(re.findall(r"(?m)^[ -]*([a-z-]+: ?)", read("proofs/paper/theorem-3.yaml"))))
    return keys + "A(a,v) V(a,v) P(a,v) R2(a,v) R3(a',w) (a,*,q) p'(v)p p(*)p' != &x *x".split() + [
        " or ", " = ", "\n  - ", "\n    ", "---\n", "!!str "]


def tree_seeds():
    yield from ["a b\nb c\nb d\n", 'source,target,weight\n"a, b",c,1\nc,"d ""e""",2.5\n',
                "My tree\nfrom;to\nŁódź;Kraków\nKraków;木\n", "# edges\n0\t1\n1\t2\n",
                "0 1 {'weight': 3}\n1 2 {}\n", "a -- b\nb -> c\n", "3 2\n1 2\n2 3\n", "lonely\n",
                "@\n", "A_\n", "Bg\nCh\nCs\n", ">>graph6<<DhC\n", ":Cdv\n", ">>sparse6<<:DaYn\n",
                ":~??@\n", "sep=;\n1;2\n", "graph { a -- b -- c; b -- {d e} }",
                'strict digraph "t" { node [shape=box]; /* c */ "a b" -> c:p:n [label=<<b>x</b>>]\n'
                '// line\nsubgraph s { rank=same; c -> -1.5 } "x" + "y" -> c }']
    yield from ["id,name,parentId\n1,T,NULL\n2,L,1.0\nTotal,,1\n", ",u,v\n0,r,a\n1,r,b\n",
                '"from" "to"\n"1" "r" "a"\n', 'source,target,x\nr,#a,"1\n2"\n#a,b # c\n',
                "0 1 2\n1 0 3\n2 0\n3 1\n", "0 1 1\n-1 0 1\n", "1 a\n2 b\n#\n1 2\n",
                "3\n1 2\n2 3\n",
                "[&R] ((a:1,'b''c':2e-3[x])95,(,a))r;\n(x,y)", "e\u0301,a\n\u00e9,b\n", b"\xe9,a\n",
                "digraph { subgraph s { a, b } c -> subgraph s {} a -> c; b -> c }",
                '<g:graphml xmlns:g="n"><g:graph><g:node id="a"><g:graph><g:node id="b"/>'
                "</g:graph></g:node></g:graph></g:graphml>"]
    for body in ('<node id="a"/><node id="b"/><edge source="a" target="b"/>',
                 '<!-- c --><node id="&#233;"><data key="d"><![CDATA[x]]></data></node>'
                 "<node id='b&amp;'/><edge id='e' source='&#233;' target='b&amp;'></edge>"):
        yield ('<?xml version="1.0" encoding="UTF-8"?>\n<graphml><key id="d" for="node" '
               'attr.name="name" attr.type="string"/>'
               f'<graph edgedefault="undirected">{body}</graph></graphml>')


TREE_WORDS = ('graph digraph strict subgraph node edge -- -> /* */ // [label= "\\" >>graph6<< '
              '>>sparse6<< :~~ <graphml> </graphml> <graph> </graph> <node <edge <hyperedge <port '
              '<key <data <default> /> id=" source=" target=" directed="true" attr.type="int" <!-- '
              '--> <![CDATA[ ]]> <!DOCTYPE <? ?> &#x &amp; source,target sep= '
              'parent id _id name NULL -1 .0 Total <!ENTITY xmlns= encoding= #H1').split()


def checker_seeds():
    for line in "".join(map(read, sorted((ROOT / "tests" / "must_fail").iterdir()))).splitlines():
        if line[:1] in ("0", "1", "2"):
            yield line.split(" | ", 2)[2]
    one_bit = read("proofs/certificates/2x2.cert")
    yield re.sub(r".* potential .*\n", "", one_bit)  # with them, it would take most of the time
    yield from map(read, sorted((ROOT / "tests" / "fuzz" / "certificates").iterdir()))
    yield from ["A10A21B00_A01A21A10 return (2R)0R(2L) 0 mark 0 window 2 fresh 1",
                "B10C01_A11B00_B01B10 return (0R)0R(0L) 0 mark 0 window 2 fresh 3",
                "A10B20B20_B11A21B00 bouncer (1R0L)1R(2L1R) 0 after 7 1R2L2R(0L1R2L2R)(0L2R) "
                "left B shifts 2,0,2,0 cost 36 42"]
    yield from re.findall(r"(?m)^.* bouncer .*\n.* potential .*\n", one_bit)[::4]
    yield from re.findall(r"(?m)^.* bouncer .*\n", one_bit)[::4]
    for folder in sorted((ROOT / "tests" / "formats").iterdir()):
        shards = [read(path) for path in sorted(folder.iterdir())]
        yield from shards + ["".join(shards)]
    small = ("dualmem certificate 1\nclass 1x1\nshard 0/1\ndepth 0\n"
             "--- split A0\nA00 trap 0R0L 0\nend\n")
    yield small
    yield from saved_otherwise(small)


CHECKER_WORDS = [f" {word} " for word in (
    "split trap bouncer after left right shifts cost return mark window fresh undecided potential "
    "scale class shard depth flow out in endpoints then beyond marks stamps traces turns cut "
    "passes clean linear"
).split()] + "0L 0R 1L 1R 0E 1E (0R) (1L) --- A00 B11 ,0 A> <B >1 /A0A1 -- [A0] + x".split()


def program_seeds():
    yield from map(read, sorted((ROOT / "examples" / "agents").glob("*.lua")))
    yield from saved_otherwise("-- Łódź\nfunction step() return 1 end\n")
    yield ("local T = {b = 1, a = {2.0}}\nagent = {s = {'x', 1, true}}\n"
           "function step(a, v, degree)\n  local t = {}\n"
           "  for k in pairs(T) do table.insert(t, 1, k) end\n"
           "  a.s = #string.format('%5s', table.concat(t, ',')) // 5\n"
           "  return math.min(degree, table.unpack(T.a))\nend\n")


PROGRAM_WORDS = ("model agent node step range pairs tostring error token entry a. v. _ENV nil 2.0 "
                 'local function end return "stop" ... table.remove string.format "%p"').split()

TARGETS = {
    "program_fuzz": Target(program_seeds, MARKS + NUMBERS + PROGRAM_WORDS, 8192),
    "notation_fuzz": Target(notation_seeds, MARKS + NUMBERS + "--- _ A00 H71 0R 1L /".split(), 256),
    "proof_fuzz": Target(proof_seeds, MARKS + NUMBERS + proof_words(), 8192),
    "trees_fuzz": Target(tree_seeds, MARKS + NUMBERS + TREE_WORDS, 2048),
    "checker_fuzz": Target(checker_seeds, MARKS + NUMBERS + CHECKER_WORDS + ["\nend\n"], 24576),
}
