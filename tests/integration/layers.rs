//! No two of the service's modules import each other. Between crates, the compiler sees to that.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

type Imports = BTreeMap<String, BTreeSet<String>>;

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => fs::read_to_string(path).unwrap(),
        Err(_) => String::new(),
    }
}

/// The first name of each path that begins with `crate::`. The lines that keep a released path are left out.
fn named_in(source: &str) -> BTreeSet<String> {
    let is_code = |line: &&str| !line.trim_start().starts_with("//") && !line.starts_with("pub use crate::compat::");
    let code: String = source.lines().filter(is_code).collect();
    let mut names = BTreeSet::new();
    for rest in code.split("crate::").skip(1) {
        let paths =
            rest.strip_prefix('{').map_or(vec![rest], |group| group.split(';').next().unwrap().split(',').collect());
        let first =
            |path: &str| path.trim().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect::<String>();
        names.extend(paths.into_iter().map(first).map(|name| name.to_lowercase()));
    }
    names
}

fn imports() -> Imports {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap();
    let modules = entries.map(|entry| entry.unwrap().path());
    modules.map(|path| (path.file_stem().unwrap().to_str().unwrap().to_owned(), named_in(&source(&path)))).collect()
}

/// The modules that are in a circle, or import one that is.
fn in_circles(mut left: Imports) -> Vec<String> {
    let is_leaf =
        |left: &Imports, name: &String| left[name].iter().all(|used| used == name || !left.contains_key(used));
    while let Some(leaf) = left.keys().find(|name| is_leaf(&left, name)).cloned() {
        left.remove(&leaf);
    }
    left.into_keys().collect()
}

#[test]
fn imports_point_one_way() {
    let mut imports = imports();
    assert_eq!(in_circles(imports.clone()), [""; 0], "{imports:#?}");
    let users = |used: &str| imports.iter().filter(|(name, uses)| *name != used && uses.contains(used)).count();
    assert_eq!(users("compat"), 0);
    assert!(users("dev") == 1 && imports["cli"].contains("dev"), "only `tenure dev` has the demo");

    imports.get_mut("auth").unwrap().extend(named_in("use crate::{App, Result};"));
    assert!(in_circles(imports).contains(&"auth".to_owned()), "a circle would be noticed");
}
