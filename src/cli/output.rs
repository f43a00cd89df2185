//! Standard output, and what surrounds the answers there.

use std::io::{self, Write};

use bezout::Format;

const LATEX_OPENING: &str = r"\documentclass{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb}
\allowdisplaybreaks
\begin{document}
";

/// How answers are printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Markup(Format),
    Json,
}

impl Style {
    /// What comes before the first answer and after the last.
    pub(crate) fn frame(self) -> (&'static str, &'static str) {
        if self == Self::Markup(Format::Latex) { (LATEX_OPENING, "\\end{document}\n") } else { ("", "") }
    }
}

/// Prints at once, since a caller may be waiting.
pub(crate) fn write(text: &str) -> io::Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())
        .and_then(|()| out.flush())
        .map_err(|error| io::Error::new(error.kind(), format!("cannot write the output: {error}")))
}
