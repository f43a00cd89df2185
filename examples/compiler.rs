//! A simplifier inside a small expression compiler: formulas become programs for a stack machine.

use bezout::{Engine, Error, ErrorKind, Expression, Head};
use num_traits::ToPrimitive;

#[derive(Debug)]
enum Instruction {
    Constant(f64),
    Load(usize),
    Negate,
    Binary(fn(f64, f64) -> f64),
}

fn compile(formula: &Expression, inputs: &[&str], program: &mut Vec<Instruction>) -> bezout::Result<()> {
    let refusal = || Error::new(ErrorKind::Unsupported, format!("cannot compile {formula}"));
    let join: fn(f64, f64) -> f64 = match formula.head() {
        Head::Number(n) => {
            return n.to_f64().map(|n| program.push(Instruction::Constant(n))).ok_or_else(refusal);
        }
        Head::Symbol(name) => {
            let slot = inputs.iter().position(|input| input == name);
            return slot.map(|slot| program.push(Instruction::Load(slot))).ok_or_else(refusal);
        }
        Head::Neg => {
            return compile(&formula.operands()[0], inputs, program)
                .map(|()| program.push(Instruction::Negate));
        }
        Head::Add => |a, b| a + b,
        Head::Mul => |a, b| a * b,
        Head::Div => |a, b| a / b,
        Head::Pow => f64::powf,
        _ => return Err(refusal()),
    };
    for (k, operand) in formula.operands().iter().enumerate() {
        compile(operand, inputs, program)?;
        program.extend((k > 0).then_some(Instruction::Binary(join)));
    }
    Ok(())
}

fn run(program: &[Instruction], inputs: &[f64]) -> Option<f64> {
    let mut stack: Vec<f64> = Vec::new();
    for instruction in program {
        let value = match instruction {
            Instruction::Constant(value) => *value,
            Instruction::Load(slot) => inputs[*slot],
            Instruction::Negate => -stack.pop()?,
            Instruction::Binary(join) => {
                let right = stack.pop()?;
                join(stack.pop()?, right)
            }
        };
        stack.push(value);
    }
    stack.pop()
}

fn main() -> bezout::Result<()> {
    let engine = Engine::default();
    let source = engine.parse("(x^3 + 3x^2*y + 3x*y^2 + y^3)/(x + y)")?;
    let answer = engine.call("simplify", [&source])?;
    let (mut plain, mut short) = (Vec::new(), Vec::new());
    compile(&source, &["x", "y"], &mut plain)?;
    compile(&answer.expression().unwrap_or(source), &["x", "y"], &mut short)?;
    println!("{answer}: {} instructions instead of {}", short.len(), plain.len());
    assert!(short.len() < plain.len());
    assert_eq!(run(&short, &[3.0, 4.0]), run(&plain, &[3.0, 4.0]));
    Ok(())
}

#[test]
fn it_runs() -> bezout::Result<()> {
    main()
}
