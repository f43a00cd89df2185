//! Standard output, or the file that takes its place.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use bezout::Format;

/// What has been written, while it is held back for a file.
static HELD: Mutex<Option<String>> = Mutex::new(None);

/// How answers are printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Markup(Format),
    Json,
}

fn held() -> MutexGuard<'static, Option<String>> {
    HELD.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Prints at once, since a caller may be waiting, unless the output is held.
pub(crate) fn write(text: &str) -> io::Result<()> {
    if let Some(held) = held().as_mut() {
        held.push_str(text);
        return Ok(());
    }
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())
        .and_then(|()| out.flush())
        .map_err(|error| io::Error::new(error.kind(), format!("cannot write the output: {error}")))
}

/// Keeps all later output for [`save`].
pub(crate) fn hold() {
    *held() = Some(String::new());
}

/// Replaces a file by the output held, whole or not at all.
pub(crate) fn save(path: &Path) -> io::Result<()> {
    let text = held().take().unwrap_or_default();
    replace(path, &text)
        .map_err(|error| io::Error::other(format!("cannot write {}: {error}", path.display())))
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
