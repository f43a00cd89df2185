//! Standard output, and what surrounds the answers there.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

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

/// Replaces a file, whole or not at all.
pub(crate) fn replace(path: &Path, text: &str) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A device or a pipe is written to, and a link keeps leading to the file.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, text);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let draft = path.with_file_name(format!(".bezout-{}.tmp", std::process::id()));
    let mut file = File::create_new(&draft)?;
    let outcome = old
        .map_or(Ok(()), |old| file.set_permissions(old.permissions()))
        .and_then(|()| file.write_all(text.as_bytes()))
        .and_then(|()| file.sync_all())
        .and_then(|()| fs::rename(&draft, &path));
    outcome.inspect_err(|_| drop(fs::remove_file(&draft)))
}
