//! Imports go down the table of layers in docs/architecture.md.

use std::fs;
use std::path::{Path, PathBuf};

/// The modules of each row, from the top.
fn layers() -> Vec<Vec<&'static str>> {
    let table = include_str!("../docs/architecture.md").split_once("| Module | Its job |").unwrap().1;
    let rows = table.lines().skip(2).map_while(|line| line.strip_prefix("| ")?.split(" |").next());
    rows.map(|row| row.split(", ").map(|name| name.trim_matches(['`', '/'])).collect()).collect()
}

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(path.extension().is_some_and(|kind| kind == "rs").then(|| path.to_owned())),
    }
}

#[test]
fn no_module_imports_from_its_own_row_or_above() {
    let (layers, root) = (layers(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let row = |name: &str| layers.iter().position(|row| row.contains(&name));
    let mut faults = Vec::new();
    for path in sources(&root).iter().filter(|path| !path.ends_with("tests.rs") && !path.ends_with("lib.rs"))
    {
        let module = Path::new(path.strip_prefix(&root).unwrap().iter().next().unwrap());
        let (module, text) =
            (module.file_stem().unwrap().to_str().unwrap(), fs::read_to_string(path).unwrap());
        let own = row(module).unwrap_or_else(|| panic!("{module} is in no layer"));
        // Tests may borrow helpers from above, and comments may link to anything.
        let lines = text
            .lines()
            .take_while(|line| *line != "mod tests {")
            .filter(|line| !line.trim().starts_with("//"));
        for import in lines.flat_map(|line| line.split("crate::").skip(1)) {
            let words = import.split(|c: char| !c.is_alphanumeric() && c != '_');
            for other in words.take(if import.starts_with('{') { usize::MAX } else { 1 }) {
                if other != module && row(other).is_some_and(|other| other <= own) {
                    faults.push(format!("{} imports {other}", path.display()));
                }
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}
