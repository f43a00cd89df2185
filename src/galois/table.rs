//! The transitive groups of small degree, as `tools/transitive_groups.g` lists them.

use std::sync::OnceLock;

use crate::group::permutation::Permutation;

pub(super) const LAST_DEGREE: usize = 11;
const TABLE: &str = include_str!("transitive_groups.txt");

/// The standard copy of a group nTk.
pub(super) struct Entry {
    pub(super) order: usize,
    pub(super) generators: Vec<Permutation>,
    /// Each is rising.
    pub(super) cycle_types: Vec<Vec<usize>>,
    /// One maximal transitive subgroup from each conjugacy class, the largest first: its place in the list of
    /// this degree, and what conjugates its standard copy into this group.
    pub(super) maximal: Vec<(usize, Permutation)>,
}

/// The groups nT1, nT2, … of a degree; none past the table.
pub(super) fn of_degree(n: usize) -> &'static [Entry] {
    static PARSED: [OnceLock<Vec<Entry>>; LAST_DEGREE + 1] = [const { OnceLock::new() }; LAST_DEGREE + 1];
    let parse = || rows(&n.to_string()).filter_map(entry).collect();
    PARSED.get(n).map_or(&[], |entries| entries.get_or_init(parse))
}

/// The number of transitive groups of a degree past the table, where it is listed.
pub(super) fn count_beyond(n: usize) -> Option<usize> {
    rows("counts").next()?.split(' ').nth(n.checked_sub(LAST_DEGREE + 1)?)?.parse().ok()
}

fn rows(key: &str) -> impl Iterator<Item = &'static str> {
    TABLE.lines().filter_map(move |line| line.strip_prefix(key)?.strip_prefix('|'))
}

fn entry(row: &'static str) -> Option<Entry> {
    let digits = |word: &'static str| word.chars().filter_map(|c| c.to_digit(12));
    let permutation = |word| Permutation::from_images(digits(word).collect()).ok();
    let cycle_type = |word| digits(word).rev().map(|length| length as usize).collect();
    let subgroup = |word: &'static str| {
        let (k, conjugator) = word.split_once(':')?;
        Some((k.parse::<usize>().ok()? - 1, permutation(conjugator)?))
    };
    let mut fields = row.split('|').map(str::split_whitespace);
    Some(Entry {
        order: fields.next()?.next()?.parse().ok()?,
        generators: fields.next()?.map(permutation).collect::<Option<_>>()?,
        cycle_types: fields.next()?.map(cycle_type).collect(),
        maximal: fields.next()?.map(subgroup).collect::<Option<_>>()?,
    })
}
