//! `mxg catalogue`: the rows as JSON, for the programs that generate the front ends.

use anyhow::Result;
use mxg_catalogue::{DrawCount, ROWS, Row};
use serde_json::{Value, json};

fn described(row: &Row) -> Value {
    let parameters = row.parameters().map(|parameter| {
        json!({
            "name": parameter.name,
            "about": parameter.about,
            "rule": parameter.rule,
            "default": parameter.default.map(|value| format!("{value:?}")),
            "type": format!("{:?}", parameter.value_type),
            "rank": format!("{:?}", parameter.rank),
        })
    });
    json!({
        "name": row.name(),
        "parameters": parameters.collect::<Value>(),
        "joint_rules": row.joint_rules(),
        "type": format!("{:?}", row.value_type()),
        "length": row.vector_length(),
        "draws": row.draws().to_string(),
        "most_draws": match row.draws() {
            DrawCount::Fixed(count) => Some(count),
            DrawCount::ByRange => Some(2),
            DrawCount::ByLength(_) => None,
        },
        "is_index": row.is_index,
        "is_numbers": row.is_numbers(),
        "summary": row.summary,
        "formula": row.formula,
        "support": row.support,
        "cases": row.cases,
        "exact": row.exact,
    })
}

pub fn run() -> Result<()> {
    let constants: serde_json::Map<_, _> = mxg_catalogue::constants()
        .into_iter()
        .map(|(name, value)| (name.to_owned(), value.into()))
        .collect();
    let all =
        json!({"rows": ROWS.iter().map(described).collect::<Value>(), "constants": constants});
    crate::terminal::write(format!("{all:#}\n").as_bytes())
}
