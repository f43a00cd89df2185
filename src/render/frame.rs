//! What surrounds the contents of a document: its preamble, its headings and its end.

use super::document::Format;
use super::formula::Medium;

const STYLES: &str = include_str!("page.css");

const PAGE_STYLES: &str = "\
body { max-width: 48em; margin: 2em auto; padding: 0 1em; font: 17px \"Latin Modern Roman\", Cambria, Georgia, serif; }
@page { margin: 2cm; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 11pt; } .bezout .display { overflow: visible; } }
";

const PREAMBLE: &str = r"\documentclass[11pt,a4paper]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2.2cm]{geometry}
\usepackage{amsmath,amssymb,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5ex plus 0.2ex}
\AtBeginDocument{\abovedisplayskip=5pt plus 2pt \belowdisplayskip=5pt plus 2pt
  \belowdisplayshortskip=5pt plus 2pt \lineskiplimit=1pt \lineskip=2pt }
\allowdisplaybreaks
\raggedbottom
\sloppy
";

/// TeX may know only English hyphenation, and French has no wide space after a sentence.
const FRENCH_PREAMBLE: &str = "\\frenchspacing\n\\hyphenpenalty=10000\n";

/// A file that needs no other.
pub(super) fn page(title: Option<&str>, body: &str, medium: Medium) -> String {
    let title = title.map(|title| medium.prose(title));
    let heading = |write: fn(&str) -> String| title.as_deref().map(write).unwrap_or_default();
    match medium.format {
        Format::Text => heading(|title| underlined(title, "=") + "\n") + body.trim_end() + "\n",
        Format::Markdown => heading(|title| format!("# {title}\n\n")) + body.trim_end() + "\n",
        Format::Latex => {
            let tikz = if body.contains(r"\begin{tikzpicture}") { "\\usepackage{tikz}\n" } else { "" };
            let title =
                heading(|title| format!("\\begin{{center}}\\LARGE\\bfseries {title}\\end{{center}}\n\n"));
            // Without a page, pdflatex writes no file.
            let body = if body.is_empty() { "\\null\n" } else { body };
            let french = medium.choose(["", FRENCH_PREAMBLE]);
            format!("{PREAMBLE}{french}{tikz}\\begin{{document}}\n\n{title}{body}\\end{{document}}\n")
        }
        Format::Html => format!(
            "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{}</title>\n\
             <style>\n{PAGE_STYLES}{STYLES}</style>\n</head>\n<body class=\"bezout\">\n{}{body}</body>\n</html>\n",
            medium.choose(["en", "fr"]),
            title.as_deref().unwrap_or(medium.choose(["Exercises", "Exercices"])),
            heading(|title| format!("<h1>{title}</h1>\n")),
        ),
    }
}

/// A part of someone else's page, whose styles reach nothing outside it.
pub(super) fn fragment(body: &str, has_blocks: bool) -> String {
    let styles = if has_blocks { format!("<style>\n{STYLES}</style>\n") } else { String::new() };
    format!("<div class=\"bezout\">\n{styles}{body}</div>\n")
}

fn underlined(text: &str, rule: &str) -> String {
    format!("{text}\n{}\n", rule.repeat(unicode_width::UnicodeWidthStr::width(text)))
}

pub(super) fn heading(text: &str, medium: Medium) -> String {
    let text = medium.prose(text);
    match medium.format {
        Format::Text => underlined(&text, "-"),
        Format::Markdown => format!("## {text}\n\n"),
        Format::Latex => format!("\\subsection*{{{text}}}\n\n"),
        Format::Html => format!("<h2>{text}</h2>\n"),
    }
}

/// What separates a question from its solution.
pub(super) fn solution_heading(format: Format) -> &'static str {
    match format {
        Format::Text => "\nSolution.\n",
        Format::Markdown => "### Solution\n\n",
        Format::Latex => "\\smallskip\\textbf{\\textit{Solution.}}\\par\\nopagebreak\n",
        Format::Html => "<h3>Solution</h3>\n",
    }
}
