//! Factoring integers, one file a method.

mod rho;
mod stages;
#[cfg(test)]
mod tests;

pub(crate) use stages::factor;
