import re

import pytest
from qgis.PyQt.QtGui import QTextDocument

from gauss_lambert.processing.framework.markdown import Document
from support import ROOT


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("a <b> & `<i>*x*`", "<p>a &lt;b&gt; &amp; <code>&lt;i&gt;*x*</code></p>"),
        ("**a `b`**, *c* and 2 * 3 * 4", "<p><strong>a <code>b</code></strong>, <em>c</em> and 2 * 3 * 4</p>"),
        (
            "[`A`], [`b`](c#d) ![e](f.png)",
            '<p>[<code>A</code>], <a href="c#d"><code>b</code></a> <img src="f.png" alt="e"></p>',
        ),
        ("It is from\n1942. So.", "<p>It is from 1942. So.</p>"),
        (
            "- a\n  b\n  - c\n- d\n\ne",
            "<ul><li><p>a b</p><ul><li><p>c</p></li></ul></li><li><p>d</p></li></ul><p>e</p>",
        ),
        ("2. a\n\n   b\n3. c", '<ol start="2"><li><p>a</p><p>b</p></li><li><p>c</p></li></ol>'),
        (
            "| a | |\n|---|---|\n| `\\|` | c |",
            "<table><tr><th>a</th><th></th></tr><tr><td><code>|</code></td><td>c</td></tr></table>",
        ),
        ("```sh\n# a < b\n```", "<pre><code># a &lt; b</code></pre>"),
        ("> a\n> b", "<blockquote><p>a b</p></blockquote>"),
    ],
)
def test_each_construct(markdown, html):
    assert Document(markdown).html.replace("\n", "") == html


def test_anchors_are_named_as_on_github():
    document = Document("# Finland's `KKJ`, 1:20 000\n## Limits\n## Limits")
    assert [heading.anchor for heading in document.headings] == ["finlands-kkj-120-000", "limits", "limits-1"]


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda p: p.name)
def test_a_page_reads_as_in_qts_own_markdown_reader(qgis_app, page):
    # Qt writes a picture's description into the text.
    markdown = re.sub(r"!\[[^]]*\]\([^)]*\)", "", page.read_text(encoding="utf-8"))
    ours, qts = QTextDocument(), QTextDocument()
    ours.setHtml(Document(markdown).html)
    qts.setMarkdown(markdown)
    assert ours.toPlainText().split() == qts.toPlainText().split()
