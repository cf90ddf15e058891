//! Buchberger's algorithm in the graded reverse lexicographic order, with Gebauer and Möller's criteria.
//!
//! Pairs are taken by their sugar: the degree that they would have if the system were homogenised.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use crate::algebra::field::{Element, Field, check_held};
use crate::order::Order;
use crate::{Point, Result};

/// An exponent, ordered by degree and then reverse lexicographically.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Graded(pub Point);

impl Ord for Graded {
    fn cmp(&self, other: &Self) -> Ordering {
        let degree = |point: &Point| point.iter().sum::<i32>();
        degree(&self.0).cmp(&degree(&other.0)).then_with(|| other.0.iter().rev().cmp(self.0.iter().rev()))
    }
}

impl PartialOrd for Graded {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

type Terms<F> = Vec<(Point, <F as Field>::Element)>;

/// A monic polynomial of the ideal, read as "leading monomial ↦ tail".
pub(super) struct Rule<F: Field> {
    pub leading: Point,
    pub tail: Terms<F>,
    /// Its sugar, less its degree.
    excess: i32,
}

pub(super) fn divides(a: &Point, b: &Point) -> bool {
    a.iter().zip(b.iter()).all(|(a, b)| a <= b)
}

fn lcm(a: &Point, b: &Point) -> Point {
    Point::from_fn(a.len(), |i| a[i].max(b[i]))
}

struct Basis<'a, F: Field> {
    field: &'a F,
    rules: Vec<Rule<F>>,
    /// The rules whose leading monomials are minimal.
    active: Vec<usize>,
    pairs: Vec<(Point, usize, usize)>,
    held: usize,
}

/// The reduced Gröbner basis.
pub(super) fn groebner<F: Field>(field: &F, generators: &[Terms<F>]) -> Result<Vec<Rule<F>>> {
    let mut basis = Basis { field, rules: Vec::new(), active: Vec::new(), pairs: Vec::new(), held: 0 };
    let one = field.integer(1);
    for generator in generators {
        basis.insert(basis.reduce(&[(&one, Point::origin(generators.len()), generator)])?, 0)?;
    }
    let sugar = |rules: &[Rule<F>], &(meet, i, j): &(Point, usize, usize)| {
        meet.iter().sum::<i32>() + rules[i].excess.max(rules[j].excess)
    };
    while let Some((sugar, _, next)) =
        basis.pairs.iter().enumerate().map(|(k, pair)| (sugar(&basis.rules, pair), Graded(pair.0), k)).min()
    {
        let (meet, i, j) = basis.pairs.swap_remove(next);
        let (a, b) = (&basis.rules[i], &basis.rules[j]);
        basis.insert(
            basis
                .reduce(&[(&one, meet - a.leading, &a.tail), (&one.negated(), meet - b.leading, &b.tail)])?,
            sugar,
        )?;
    }
    Ok(basis
        .rules
        .into_iter()
        .enumerate()
        .filter(|(i, _)| basis.active.contains(i))
        .map(|(_, rule)| rule)
        .collect())
}

impl<F: Field> Basis<'_, F> {
    /// The normal form of Σ factor·monomial·polynomial, highest term first.
    ///
    /// Products are only noted when a rule is applied. A coefficient is summed once, when its turn comes.
    fn reduce(&self, parts: &[(&F::Element, Point, &Terms<F>)]) -> Result<Terms<F>> {
        let mut factors: Vec<F::Element> = Vec::new();
        let mut pending: BTreeMap<Graded, Vec<(usize, &F::Element)>> = BTreeMap::new();
        let mut incoming: Vec<(F::Element, Point, &Terms<F>)> =
            parts.iter().map(|&(factor, by, terms)| (factor.clone(), by, terms)).collect();
        let (mut reduced, mut held) = (Vec::new(), self.held);
        loop {
            for (factor, by, terms) in incoming.drain(..) {
                self.field.work().spend(terms.len() + self.active.len(), 200)?;
                terms
                    .iter()
                    .for_each(|(m, c)| pending.entry(Graded(*m + by)).or_default().push((factors.len(), c)));
                held += factor.size();
                check_held(held)?;
                factors.push(factor);
            }
            let Some((Graded(monomial), products)) = pending.pop_last() else { return Ok(reduced) };
            let value =
                self.field.dot(&products.iter().map(|&(i, c)| (&factors[i], c)).collect::<Vec<_>>())?;
            let rules =
                self.active.iter().map(|&i| &self.rules[i]).filter(|rule| divides(&rule.leading, &monomial));
            match rules.min_by_key(|rule| rule.tail.len()) {
                _ if value.is_nil() => {}
                Some(rule) => incoming.push((value, monomial - rule.leading, &rule.tail)),
                None => reduced.push((monomial, value)),
            }
        }
    }

    fn insert(&mut self, reduced: Terms<F>, sugar: i32) -> Result<()> {
        let [(leading, lead), tail @ ..] = &reduced[..] else { return Ok(()) };
        let factor =
            if tail.is_empty() { self.field.integer(1) } else { self.field.inverse(lead)?.negated() };
        let tail: Terms<F> =
            tail.iter().map(|(m, c)| Ok((*m, self.field.product(c, &factor)?))).collect::<Result<_>>()?;
        self.held += tail.iter().map(|(_, c)| c.size()).sum::<usize>();
        self.field.work().spend(self.pairs.len() + self.active.len().pow(2), 20)?;

        let (new, rules) = (self.rules.len(), &self.rules);
        let with = |i: usize| lcm(&rules[i].leading, leading);
        self.pairs.retain(|&(meet, i, j)| !divides(leading, &meet) || with(i) == meet || with(j) == meet);
        // Among pairs with the same least common multiple, a coprime one comes first and rules out the rest.
        let mut fresh: Vec<(Graded, bool, usize)> = self
            .active
            .iter()
            .map(|&i| (Graded(with(i)), with(i) != rules[i].leading + *leading, i))
            .collect();
        fresh.order();
        for (k, &(Graded(meet), overlaps, i)) in fresh.iter().enumerate() {
            if overlaps && !fresh[..k].iter().any(|earlier| divides(&earlier.0.0, &meet)) {
                self.pairs.push((meet, i, new));
            }
        }
        self.active.retain(|&i| !divides(leading, &rules[i].leading));
        self.active.push(new);
        self.rules.push(Rule {
            leading: *leading,
            tail,
            excess: (sugar - leading.iter().sum::<i32>()).max(0),
        });

        // Reduced tails have far smaller coefficients.
        let one = self.field.integer(1);
        for i in self.active.clone() {
            if self.rules[i].tail.iter().any(|(m, _)| divides(leading, m)) {
                self.rules[i].tail =
                    self.reduce(&[(&one, Point::origin(leading.len()), &self.rules[i].tail)])?;
            }
        }
        Ok(())
    }
}
