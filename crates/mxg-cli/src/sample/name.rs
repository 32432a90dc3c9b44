//! What can be sampled, and its help.

use clap::builder::PossibleValue;
use mxg_catalogue::{DrawCount, Parameter, ROWS, Rank, Row};
use std::sync::LazyLock;

#[derive(Clone, Copy)]
pub enum Name {
    Row(&'static Row),
    Permutation,
    Choice,
    WeightedChoice,
}

fn shown(parameter: Parameter) -> String {
    let name = parameter.name.to_uppercase();
    match (parameter.default, parameter.rank) {
        (Some(default), _) => format!("[{name}={default}]"),
        (None, Rank::Number) => name,
        (None, _) => format!("{name}..."),
    }
}

impl Name {
    pub fn text(self) -> &'static str {
        match self {
            Self::Row(row) => row.name(),
            Self::Permutation => "permutation",
            Self::Choice => "choice",
            Self::WeightedChoice => "weighted_choice",
        }
    }

    fn parameters(self) -> String {
        match self {
            Self::Row(row) if row.draws() == DrawCount::ByRange => "[LOW=0] HIGH".to_owned(),
            Self::Row(row) => row.parameters().map(shown).collect::<Vec<_>>().join(" "),
            Self::Permutation | Self::Choice => "N".to_owned(),
            Self::WeightedChoice => "WEIGHTS...".to_owned(),
        }
    }

    fn about(self) -> String {
        match self {
            Self::Row(row) if row.draws() == DrawCount::ByRange => format!("Integers from LOW up to HIGH, which is excluded. Draws: {}", row.draws()),
            Self::Row(row) => format!("{} Draws: {}", row.summary.replace('`', ""), row.draws()),
            Self::Permutation => "The integers below N in a random order. It takes memory for all. Draws: those of a shuffle".to_owned(),
            Self::Choice => "Distinct integers below N. It takes memory for those chosen. Draws: as for integers".to_owned(),
            Self::WeightedChoice => "Distinct indices from 0, in proportion to their weights. Draws: 1 for each weight".to_owned(),
        }
    }

    /// The error for a wrong number of parameters.
    pub fn misused(self) -> anyhow::Error {
        anyhow::anyhow!(
            "the number of parameters is wrong; use {} {}",
            self.text(),
            self.parameters()
        )
    }
}

impl clap::ValueEnum for Name {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Name>> = LazyLock::new(|| {
            let mut all: Vec<_> = ROWS.iter().map(Name::Row).collect();
            all.extend([Name::Permutation, Name::Choice, Name::WeightedChoice]);
            all.sort_by_key(|name| name.text());
            all
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let help = format!("{}: {}", self.parameters(), self.about());
        Some(
            PossibleValue::new(self.text())
                .alias(self.text().replace('_', "-"))
                .help(help),
        )
    }
}
