//! Edits made on a lattice or with one click, turned back into the problem's text.

use serde::Deserialize;

use super::{Delta0, Problem, Strategy, System};
use crate::algebra::print::{Names, Style};
use crate::algebra::{Coefficient, Laurent, Rational, Ring};
use crate::{Error, ErrorKind, Point, Result, Work, limits};

/// A change to a problem. A `polynomial` is 0 for f1, 1 for f2, and so on, and n for g.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "action", rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the variants describe their fields")]
pub enum Edit {
    /// Adds the monomial with this exponent. Its coefficient is a fresh symbol if every other is a symbol.
    Add { polynomial: usize, exponent: Vec<i32> },
    /// Moves a term to a free exponent.
    Move { polynomial: usize, from: Vec<i32>, to: Vec<i32> },
    /// Removes a term.
    Remove { polynomial: usize, exponent: Vec<i32> },
    /// Sets a term's coefficient to a number or a polynomial in the parameters.
    Coefficient { polynomial: usize, exponent: Vec<i32>, text: String },
    /// Makes every coefficient of the system a fresh symbol.
    Symbols,
    /// Gives every parameter a small random value. Different seeds give different values.
    SampleValues { seed: u32 },
    /// Makes every coefficient of the system a small random number.
    SampleCoefficients { seed: u32 },
    /// Adds small random numbers to the system's coefficients, so that no root is at infinity.
    Perturb { seed: u32 },
    /// Appends an equation in a new variable.
    AddEquation,
    /// Removes the last equation, and sets the last variable to 1.
    RemoveEquation,
}

/// The problem after an edit. Only the polynomials that change are rewritten.
pub fn edit(problem: &Problem, edit: &Edit, work: &Work) -> Result<Problem> {
    let edited = apply(problem, edit, work)?;
    // Inferred variables stay inferred, unless the edit would change them.
    let mut inferred = edited.clone();
    inferred.variables = None;
    let is_same =
        || System::read(&inferred, work).is_ok_and(|system| Some(system.names.variables) == edited.variables);
    Ok(if problem.variables.is_none() && is_same() { inferred } else { edited })
}

fn apply(problem: &Problem, edit: &Edit, work: &Work) -> Result<Problem> {
    let mut editor = Editor { system: System::read(problem, work)?, problem: problem.clone() };
    // An edit may remove the last use of a variable.
    editor.problem.variables = Some(editor.system.names.variables.clone());
    match edit {
        Edit::Add { polynomial, exponent } => {
            let exponent = editor.vacant(*polynomial, exponent)?;
            let coefficient = editor.new_coefficient(*polynomial);
            editor.rewrite(*polynomial, None, Some((exponent, coefficient)));
        }
        Edit::Move { polynomial, from, to } if from != to => {
            let ((from, coefficient), to) =
                (editor.term(*polynomial, from)?, editor.vacant(*polynomial, to)?);
            editor.rewrite(*polynomial, Some(from), Some((to, coefficient)));
        }
        Edit::Move { .. } => {}
        Edit::Remove { polynomial, exponent } => {
            let (exponent, _) = editor.term(*polynomial, exponent)?;
            editor.rewrite(*polynomial, Some(exponent), None);
        }
        Edit::Coefficient { polynomial, exponent, text } => {
            editor.set_coefficient(*polynomial, exponent, text, work)?
        }
        Edit::Symbols => editor.symbols(),
        Edit::SampleValues { seed } => {
            return crate::residue::generic_sample(*seed, work, |random, tried| {
                editor.with_values(random, tried)
            });
        }
        Edit::SampleCoefficients { seed } => {
            return crate::residue::generic_sample(*seed, work, |random, tried| {
                editor.with_coefficients(|_| Coefficient::constant(small_number(random, tried)))
            });
        }
        Edit::Perturb { seed } => {
            return crate::residue::generic_sample(*seed, work, |random, tried| {
                editor.perturbed(random, tried, work)
            });
        }
        Edit::AddEquation => editor.add_equation(),
        Edit::RemoveEquation => editor.remove_equation()?,
    }
    System::read(&editor.problem, work)?;
    Ok(editor.problem)
}

struct Editor {
    problem: Problem,
    system: System,
}

fn refuse(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Unsupported, message)
}

fn text_of(problem: &mut Problem, polynomial: usize) -> &mut String {
    problem.system.get_mut(polynomial).unwrap_or(&mut problem.g)
}

/// The range widens as tries fail.
fn small_number(random: &mut fastrand::Rng, tried: usize) -> Rational {
    Rational::from_integer(
        (random.i32(1..=9 + tried as i32 / 3) * if random.u8(..3) == 0 { -1 } else { 1 }).into(),
    )
}

impl Editor {
    fn lookup(&self, polynomial: usize, exponent: &[i32]) -> Result<(Point, Option<&Coefficient>)> {
        let written =
            self.system.written.get(polynomial).filter(|_| exponent.len() == self.system.equations.len());
        let written = written.ok_or_else(|| refuse("There is no such polynomial or exponent."))?;
        let exponent = Point::new(exponent);
        if exponent.reach() > limits::EXPONENT {
            return Err(Error::too_large(format!("{} for an exponent", limits::EXPONENT)));
        }
        Ok((exponent, written.coefficient(&exponent)))
    }

    fn term(&self, polynomial: usize, exponent: &[i32]) -> Result<(Point, Coefficient)> {
        let (exponent, coefficient) = self.lookup(polynomial, exponent)?;
        Ok((exponent, coefficient.ok_or_else(|| refuse(format!("There is no term at {exponent}.")))?.clone()))
    }

    fn vacant(&self, polynomial: usize, exponent: &[i32]) -> Result<Point> {
        match self.lookup(polynomial, exponent)? {
            (exponent, None) => Ok(exponent),
            (exponent, Some(_)) => Err(refuse(format!("There is already a term at {exponent}."))),
        }
    }

    fn rewrite(&mut self, polynomial: usize, without: Option<Point>, with: Option<(Point, Coefficient)>) {
        let kept = self.system.written[polynomial].filter(|exponent| Some(*exponent) != without);
        let changed: Laurent<Coefficient> = kept.into_terms().into_iter().chain(with).collect();
        *text_of(&mut self.problem, polynomial) = self.system.names.polynomial(&changed, Style::Plain);
    }

    /// The letter for the coefficients of a polynomial: a, b, c, …, skipping those of the variables.
    fn letter(&self, polynomial: usize) -> char {
        let taken = |c: &char| {
            self.system.names.variables.iter().any(|name| name.to_ascii_lowercase().starts_with(*c))
        };
        "abcdkmnrsuvhjlpq".chars().filter(|c| !taken(c)).nth(polynomial).unwrap_or('a')
    }

    fn new_coefficient(&mut self, polynomial: usize) -> Coefficient {
        let written = &self.system.written[polynomial];
        if polynomial == self.system.equations.len()
            || written.coefficients().any(|c| c.as_constant().is_some())
        {
            return Coefficient::one();
        }
        // If the neighbours have values, the newcomer gets one too, and a numeric result stays numeric.
        let valued =
            written.coefficients().flat_map(Coefficient::symbols).all(|s| self.system.values[s].is_some());
        let name = self.fresh_names(polynomial, &self.system.names).next().unwrap_or_default();
        if valued {
            self.problem.values.insert(name.clone(), "1".into());
        }
        self.system.names.parameters.push(name);
        Coefficient::symbol(self.system.names.parameters.len() - 1)
    }

    fn fresh_names<'a>(&'a self, polynomial: usize, names: &'a Names) -> impl Iterator<Item = String> + 'a {
        let letter = self.letter(polynomial);
        let unused =
            |name: &String| !names.parameters.contains(name) && !self.problem.values.contains_key(name);
        (1..).map(move |i| format!("{letter}{i}")).filter(unused)
    }

    fn set_coefficient(
        &mut self,
        polynomial: usize,
        exponent: &[i32],
        text: &str,
        work: &Work,
    ) -> Result<()> {
        let (exponent, _) = self.term(polynomial, exponent)?;
        // The text is read in the place of g, where it sees the same names.
        let in_coefficient = |error: Error| error.in_field("coefficient");
        let mut alone = self.problem.clone();
        alone.g = text.to_owned();
        let alone = System::read(&alone, work).map_err(in_coefficient)?;
        let coefficient = alone.written.last().cloned().unwrap_or_default();
        if coefficient.support().any(|e| e.reach() > 0) {
            return Err(in_coefficient(Error::new(
                ErrorKind::Parse,
                "A coefficient cannot contain a variable.",
            )));
        }
        self.rewrite(polynomial, Some(exponent), None);
        let (coefficient, monomial) = (
            alone.names.polynomial(&coefficient, Style::Plain),
            alone.names.monomial(&exponent, Style::Plain),
        );
        *text_of(&mut self.problem, polynomial) += &format!(" + ({coefficient})*{monomial}");
        self.system = System::read(&self.problem, work).map_err(in_coefficient)?;
        self.rewrite(polynomial, None, None);
        Ok(())
    }

    fn symbols(&mut self) {
        let n = self.system.equations.len();
        let of_g: Vec<String> = self.system.written[n]
            .coefficients()
            .flat_map(Coefficient::symbols)
            .map(|s| self.system.names.parameters[s].clone())
            .collect();
        self.problem.values.retain(|name, _| of_g.contains(name));
        let mut names = Names { parameters: of_g, ..self.system.names.clone() };
        for i in 0..n {
            let exponents = Names::in_writing_order(&self.system.written[i]).into_iter().map(|term| term.0);
            let generic: Laurent<Coefficient> =
                exponents.zip((names.parameters.len()..).map(Coefficient::symbol)).collect();
            let fresh: Vec<String> = self.fresh_names(i, &names).take(generic.terms().len()).collect();
            names.parameters.extend(fresh);
            self.problem.system[i] = names.polynomial(&generic, Style::Plain);
        }
    }

    fn with_values(&self, random: &mut fastrand::Rng, tried: usize) -> Problem {
        let mut problem = self.problem.clone();
        problem.values = self
            .system
            .names
            .parameters
            .iter()
            .map(|name| (name.clone(), small_number(random, tried).to_string()))
            .collect();
        problem
    }

    fn with_coefficients(&self, mut change: impl FnMut(&Coefficient) -> Coefficient) -> Problem {
        let mut problem = self.problem.clone();
        for (text, written) in problem.system.iter_mut().zip(&self.system.written) {
            *text = self.system.names.polynomial(&written.map(|_, c| change(c)), Style::Plain);
        }
        problem
    }

    /// Few coefficients change at first, and more as tries fail.
    fn perturbed(&self, random: &mut fastrand::Rng, tried: usize, work: &Work) -> Problem {
        let count: usize = self.system.equations.iter().map(|f| f.terms().len()).sum();
        self.with_coefficients(|c| {
            let mut changed = c.clone();
            let vanishes = c
                .substitute(&self.system.values, &self.system.names.parameters, work)
                .is_ok_and(|c| c.vanishes());
            if vanishes || random.usize(..count) < (1 + tried / 4).max(count * tried / 40) {
                changed.accumulate(&Coefficient::constant(
                    small_number(random, 0) / Rational::from_integer(10.into()),
                ));
            }
            changed
        })
    }

    fn add_equation(&mut self) {
        let Names { variables, parameters } = &self.system.names;
        let stem = variables[0].trim_end_matches(|c: char| c.is_ascii_digit());
        let letters = ["x", "y", "z", "w"].into_iter().filter(|_| stem == variables[0]).map(String::from);
        let mut names =
            letters.chain((1..).map(|i| format!("{}{i}", if stem == variables[0] { "t" } else { stem })));
        let name = names
            .find(|name| {
                !variables.contains(name)
                    && !parameters.contains(name)
                    && !self.problem.values.contains_key(name)
            })
            .unwrap_or_default();
        self.problem.system.push(format!("1 + {} + 2*{name}", variables.join(" + ")));
        self.problem.variables = Some([&variables[..], &[name]].concat());
        self.problem.delta0 = Delta0::Strategy(Strategy::Narrow);
    }

    fn remove_equation(&mut self) -> Result<()> {
        let kept = self.problem.system.len() - 1;
        if kept == 0 {
            return Err(refuse("The system needs at least one equation."));
        }
        for (i, written) in
            self.system.written.iter().enumerate().filter(|(_, f)| f.support().any(|e| e[kept] != 0))
        {
            let flat: Laurent<Coefficient> =
                written.terms().iter().map(|(e, c)| (Point::new(&e[..kept]), c.clone())).collect();
            *text_of(&mut self.problem, i) = self.system.names.polynomial(&flat, Style::Plain);
        }
        self.problem.system.pop();
        self.problem.variables = Some(self.system.names.variables[..kept].to_vec());
        self.problem.delta0 = Delta0::Strategy(Strategy::Narrow);
        Ok(())
    }
}
