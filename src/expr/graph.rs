//! An arena in which equal subexpressions are one node, outside long lists. Children always precede their parents.

use std::hash::BuildHasher;
use std::num::NonZeroU32;
use std::ops::Range;

use hashbrown::HashTable;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::num::Rational;

/// Short names are held inline, so nothing is interned and nothing outlives its statement.
pub(crate) type Name = smol_str::SmolStr;

/// How deeply brackets, functions, roots and lists may nest.
pub(crate) const MAX_NESTING: usize = 50_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Id(u32);

impl Id {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A view of one node. It keeps the form as typed: nothing is sorted, flattened or folded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Node<'a> {
    /// Never negative: a sign is a `Neg` above it.
    Number(&'a Rational),
    /// The digits of a rounded number, which only `approx` writes.
    Decimal(&'a Name),
    Symbol(&'a Name),
    /// A subtracted term is a `Neg`.
    Add(&'a [Id]),
    Mul(&'a [Id]),
    Neg(Id),
    Div(Id, Id),
    Pow(Id, Id),
    /// An operator, a function or a defined name, called. An option is an `Equal` among the arguments.
    Call(&'a Name, &'a [Id]),
    List(&'a [Id]),
    /// `L[1]`, and also `QQ[x, y]`.
    Index(Id, &'a [Id]),
    /// `QQ(t)`: a structure with elements adjoined.
    Adjoin(Id, &'a [Id]),
    /// A chain of two or more sides.
    Equal(&'a [Id]),
    NotEqual(Id, Id),
    Given(Id, &'a [Id]),
    Over(Id, Id),
    Mod(Id, Id),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Tag {
    Number(u32),
    Decimal(u32),
    Symbol(u32),
    Add,
    Mul,
    Neg,
    Div,
    Pow,
    Call(u32),
    List,
    Index,
    Adjoin,
    Equal,
    NotEqual,
    Given,
    Over,
    Mod,
}

#[derive(Clone, Debug)]
struct Entry {
    tag: Tag,
    edges: Range<u32>,
    span: Range<u32>,
    height: u32,
    /// How many parents the node has, up to 2.
    parents: u8,
    /// The first parent, if this is its newest child. Most nodes are found so, and never enter the table.
    heir: Option<NonZeroU32>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    entries: Vec<Entry>,
    edges: Vec<Id>,
    numbers: IndexSet<Rational, FxBuildHasher>,
    names: IndexSet<Name, FxBuildHasher>,
    /// The node of each number.
    literals: Vec<Id>,
    /// Each other node with its hash, so that growing the table reads no entry.
    table: HashTable<(u32, Id)>,
    repeats_arithmetic: bool,
}

fn intern<T: Clone + Eq + std::hash::Hash>(set: &mut IndexSet<T, FxBuildHasher>, item: &T) -> u32 {
    set.insert_full(item.clone()).0 as u32
}

/// Spreads a stored hash over the 64 bits that the table reads.
fn widen(hash: u32) -> u64 {
    u64::from(hash) * 0x1_0000_0001
}

impl Graph {
    pub(crate) fn ids(&self) -> impl ExactSizeIterator<Item = Id> + use<> {
        (0..self.entries.len() as u32).map(Id)
    }

    /// While this is on, arithmetic gets a node of its own each time. That keeps the parts of each item of a
    /// long list close together in memory. Returns the former setting.
    pub(crate) fn repeat_arithmetic(&mut self, is_on: bool) -> bool {
        std::mem::replace(&mut self.repeats_arithmetic, is_on)
    }

    pub(crate) fn add(&mut self, node: Node<'_>) -> Id {
        self.add_at(node, 0..0)
    }

    /// Adds a node read from `span`. A node that occurs twice keeps its first span.
    pub(crate) fn add_at(&mut self, node: Node<'_>, span: Range<usize>) -> Id {
        let (tag, first, rest): (Tag, Option<Id>, &[Id]) = match &node {
            Node::Number(n) => (Tag::Number(intern(&mut self.numbers, n)), None, &[]),
            Node::Decimal(name) => (Tag::Decimal(intern(&mut self.names, name)), None, &[]),
            Node::Symbol(name) => (Tag::Symbol(intern(&mut self.names, name)), None, &[]),
            Node::Add(terms) => (Tag::Add, None, terms),
            Node::Mul(factors) => (Tag::Mul, None, factors),
            Node::Neg(a) => (Tag::Neg, Some(*a), &[]),
            Node::Div(a, b) => (Tag::Div, Some(*a), std::slice::from_ref(b)),
            Node::Pow(a, b) => (Tag::Pow, Some(*a), std::slice::from_ref(b)),
            Node::Call(name, arguments) => (Tag::Call(intern(&mut self.names, name)), None, arguments),
            Node::List(items) => (Tag::List, None, items),
            Node::Index(a, indices) => (Tag::Index, Some(*a), indices),
            Node::Adjoin(a, elements) => (Tag::Adjoin, Some(*a), elements),
            Node::Equal(sides) => (Tag::Equal, None, sides),
            Node::NotEqual(a, b) => (Tag::NotEqual, Some(*a), std::slice::from_ref(b)),
            Node::Given(a, hypotheses) => (Tag::Given, Some(*a), hypotheses),
            Node::Over(a, b) => (Tag::Over, Some(*a), std::slice::from_ref(b)),
            Node::Mod(a, b) => (Tag::Mod, Some(*a), std::slice::from_ref(b)),
        };
        let start = self.edges.len();
        self.edges.extend(first);
        self.edges.extend_from_slice(rest);
        self.finish(tag, start, span)
    }

    /// Makes a node of the edges from `start` on, or takes them back if the node exists.
    fn finish(&mut self, tag: Tag, start: usize, span: Range<usize>) -> Id {
        let (children, id) = (&self.edges[start..], Id(self.entries.len() as u32));
        let is_same = |id: Id| self.entries[id.index()].tag == tag && self.children(id) == children;
        let newest = children.iter().max().map(|child| child.index());
        let known = match (tag, newest) {
            (Tag::Number(k), _) => self.literals.get(k as usize).copied().or_else(|| {
                self.literals.push(id);
                None
            }),
            (Tag::Add | Tag::Mul | Tag::Neg | Tag::Div | Tag::Pow | Tag::Equal, _)
                if self.repeats_arithmetic =>
            {
                None
            }
            (_, Some(child)) if self.entries[child].parents == 0 => {
                self.entries[child].heir = NonZeroU32::new(id.0);
                None
            }
            (_, Some(child))
                if let Some(heir) = self.entries[child].heir
                    && is_same(Id(heir.get())) =>
            {
                Some(Id(heir.get()))
            }
            _ => {
                let hash = (FxBuildHasher.hash_one((tag, children)) >> 16) as u32;
                let known = self
                    .table
                    .find(widen(hash), |&(stored, id)| stored == hash && is_same(id))
                    .map(|known| known.1);
                if known.is_none() {
                    self.table.insert_unique(widen(hash), (hash, id), |&(hash, _)| widen(hash));
                }
                known
            }
        };
        if let Some(known) = known {
            self.edges.truncate(start);
            return known;
        }
        let mut height = 0;
        for child in children {
            let child = &mut self.entries[child.index()];
            child.parents = 2.min(child.parents + 1);
            height = height.max(child.height + 1);
        }
        let (edges, span) = (start as u32..self.edges.len() as u32, span.start as u32..span.end as u32);
        self.entries.push(Entry { tag, edges, span, height, parents: 0, heir: None });
        id
    }

    /// Adds a node like `source`'s node `id`, over other children.
    pub(crate) fn add_like(&mut self, source: &Self, id: Id, children: &[Id]) -> Id {
        let tag = match source.entries[id.index()].tag {
            Tag::Number(k) => Tag::Number(intern(&mut self.numbers, &source.numbers[k as usize])),
            Tag::Decimal(k) => Tag::Decimal(intern(&mut self.names, &source.names[k as usize])),
            Tag::Symbol(k) => Tag::Symbol(intern(&mut self.names, &source.names[k as usize])),
            Tag::Call(k) => Tag::Call(intern(&mut self.names, &source.names[k as usize])),
            plain => plain,
        };
        let start = self.edges.len();
        self.edges.extend_from_slice(children);
        self.finish(tag, start, 0..0)
    }

    #[inline]
    pub(crate) fn children(&self, id: Id) -> &[Id] {
        let edges = &self.entries[id.index()].edges;
        &self.edges[edges.start as usize..edges.end as usize]
    }

    #[inline]
    pub(crate) fn node(&self, id: Id) -> Node<'_> {
        let children = self.children(id);
        match self.entries[id.index()].tag {
            Tag::Number(k) => Node::Number(&self.numbers[k as usize]),
            Tag::Decimal(k) => Node::Decimal(&self.names[k as usize]),
            Tag::Symbol(k) => Node::Symbol(&self.names[k as usize]),
            Tag::Add => Node::Add(children),
            Tag::Mul => Node::Mul(children),
            Tag::Neg => Node::Neg(children[0]),
            Tag::Div => Node::Div(children[0], children[1]),
            Tag::Pow => Node::Pow(children[0], children[1]),
            Tag::Call(k) => Node::Call(&self.names[k as usize], children),
            Tag::List => Node::List(children),
            Tag::Index => Node::Index(children[0], &children[1..]),
            Tag::Adjoin => Node::Adjoin(children[0], &children[1..]),
            Tag::Equal => Node::Equal(children),
            Tag::NotEqual => Node::NotEqual(children[0], children[1]),
            Tag::Given => Node::Given(children[0], &children[1..]),
            Tag::Over => Node::Over(children[0], children[1]),
            Tag::Mod => Node::Mod(children[0], children[1]),
        }
    }

    /// Where the node was first read, if it came from text.
    pub(crate) fn span(&self, id: Id) -> Option<Range<usize>> {
        let span = &self.entries[id.index()].span;
        (!span.is_empty()).then_some(span.start as usize..span.end as usize)
    }

    /// The length of the longest path from the node down to a leaf.
    pub(crate) fn height(&self, id: Id) -> usize {
        self.entries[id.index()].height as usize
    }

    /// Whether any symbol or call has this name.
    pub(crate) fn mentions(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    /// Whether the node has several parents, so that its value is worth remembering.
    pub(crate) fn is_shared(&self, id: Id) -> bool {
        self.entries[id.index()].parents > 1
    }
}
