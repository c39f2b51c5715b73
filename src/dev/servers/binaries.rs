//! Finds the servers' programs, which package managers often keep off `PATH`.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};

/// If this is set, only its directories are searched.
const SEARCH_PATH: &str = "TENURE_SERVERS_PATH";

/// Directories whose entries, named by a prefix and a major version, each hold a PostgreSQL.
const POSTGRES_SHELVES: [(&str, &str); 5] = [
    ("/usr/lib/postgresql", ""),
    ("/usr", "pgsql-"),
    ("/opt/homebrew/opt", "postgresql@"),
    ("/usr/local/opt", "postgresql@"),
    ("/home/linuxbrew/.linuxbrew/opt", "postgresql@"),
];

const NATS_DIRS: [&str; 5] =
    ["/usr/sbin", "/usr/local/bin", "/usr/local/sbin", "/opt/homebrew/bin", "/home/linuxbrew/.linuxbrew/bin"];

/// The directory of `initdb` and `postgres`. Only the major version that made a database can open
/// it, so that one is preferred; then the one on `PATH`; then the newest.
pub fn postgres(made_by: Option<u32>) -> Result<PathBuf> {
    let mut shelved: Vec<_> =
        POSTGRES_SHELVES.into_iter().flat_map(|(shelf, prefix)| versions(shelf, prefix)).collect();
    shelved.sort_by_key(|(version, _)| Reverse(*version));
    let (same, others): (Vec<_>, Vec<_>) = shelved.into_iter().partition(|(version, _)| Some(*version) == made_by);
    let dirs = (same.into_iter().map(|(_, dir)| dir)).chain(on_path()).chain(others.into_iter().map(|(_, dir)| dir));
    find(dirs, &["initdb", "postgres"], "postgresql")
}

pub fn nats_server() -> Result<PathBuf> {
    let dirs = on_path().into_iter().chain(NATS_DIRS.map(PathBuf::from));
    Ok(find(dirs, &["nats-server"], "nats-server")?.join("nats-server"))
}

fn on_path() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).filter(|dir| dir.is_absolute()).collect()
}

fn versions(shelf: &str, prefix: &str) -> impl Iterator<Item = (u32, PathBuf)> {
    let entries = fs::read_dir(Path::new(shelf)).into_iter().flatten();
    entries.flatten().filter_map(move |entry| {
        let name = entry.file_name();
        let version = name.to_str()?.strip_prefix(prefix)?.parse().ok()?;
        Some((version, entry.path().join("bin")))
    })
}

fn find(usual: impl Iterator<Item = PathBuf>, programs: &[&str], package: &str) -> Result<PathBuf> {
    let chosen = env::var(SEARCH_PATH).ok().filter(|path| !path.trim().is_empty());
    let (dirs, variable): (Vec<_>, _) = match chosen {
        Some(path) => (env::split_paths(path.trim()).flat_map(std::path::absolute).collect(), SEARCH_PATH),
        None => (usual.collect(), "PATH"),
    };
    dirs.into_iter().find(|dir| programs.iter().all(|program| dir.join(program).is_file())).with_context(|| {
        format!(
            "cannot find `{}`. Run scripts/dev, which installs it; or install it with \
                 `sudo apt-get install {package}` or `brew install {package}`; or add its \
                 directory to {variable}",
            programs.join("` and `")
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_program_is_reported_with_the_way_to_install_it() {
        let empty = tempfile::tempdir().unwrap();
        let dirs = [empty.path().to_owned()].into_iter();
        let message = find(dirs, &["initdb", "postgres"], "postgresql").unwrap_err().to_string();
        assert!(message.contains("`initdb` and `postgres`"), "{message}");
        assert!(message.contains("apt-get install postgresql"), "{message}");
    }
}
