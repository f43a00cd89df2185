//! Expressions and equations as they were typed, followed through definitions.

use super::definitions::Spelling;
use super::scope::{Context, Frame, Mode, Scope};
use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Id, Node};
use crate::lesson::Teacher;
use crate::ops::{Host, Quoted};
use crate::syntax::Language;
use crate::value::{Domain, Value, residues};

impl Scope<'_> {
    /// How the name at `id` was defined, if by a formula.
    fn definition_at(&self, id: Id) -> Option<&Spelling> {
        let Node::Symbol(name) = self.graph().node(id) else { return None };
        let is_bound = self.frame.bound(name).is_some();
        self.lookup(name).filter(|_| !is_bound).and_then(|_| self.context.definitions.spelling(name))
    }

    /// Runs `read` where a definition was made.
    fn at_definition<T>(
        &self,
        spelling: &Spelling,
        read: impl FnOnce(&Scope<'_>, Id) -> Result<T>,
    ) -> Result<T> {
        let teacher = Teacher::new(Language::default(), self.budget());
        let context = Context::new(&spelling.expr, &spelling.definitions, self.budget(), teacher);
        read(&Scope::new(&context, Frame { is_quiet: true, ..Frame::default() }), spelling.expr.root())
    }

    /// What stands before `over` or `mod n`, and the ring that this names.
    fn under_ring(&self, id: Id) -> Result<Option<(Id, Domain)>> {
        Ok(match self.graph().node(id) {
            Node::Over(inner, ring) => Some((inner, self.ring_named(ring)?)),
            Node::Mod(inner, n) => match self.count(n)?.as_integer() {
                Some(n) => Some((inner, residues(n, self.budget())?)),
                None => None,
            },
            _ => None,
        })
    }

    /// The formula behind a defined name, or inside `over`.
    pub(super) fn inner_spelling(&self, id: Id) -> Result<Option<Quoted>> {
        if let Some((inner, ring)) = self.under_ring(id)? {
            return with_stack(|| self.in_ring(&ring).spelling(inner)).map(Some);
        }
        let Some(spelling) = self.definition_at(id) else { return Ok(None) };
        if let Some(known) = spelling.closed.get() {
            return Ok(Some(known.clone()));
        }
        let closed = self.at_definition(spelling, |scope, root| scope.spelling(root))?;
        Ok(Some(spelling.closed.get_or_init(|| closed).clone()))
    }

    pub(super) fn typed_sides(&self, id: Id) -> Result<Option<Vec<Value>>> {
        if let Node::Equal(sides) = self.graph().node(id) {
            return sides
                .iter()
                .map(|&side| self.operand(side, Mode::Element))
                .collect::<Result<_>>()
                .map(Some);
        }
        if let Some((inner, ring)) = self.under_ring(id)? {
            return with_stack(|| self.in_ring(&ring).typed_sides(inner));
        }
        let Some(spelling) = self.definition_at(id) else { return Ok(None) };
        let sides = self.at_definition(spelling, |scope, root| scope.typed_sides(root))?;
        sides
            .map(|sides| sides.into_iter().map(|side| self.bring_value(side, Mode::Element)).collect())
            .transpose()
    }
}
