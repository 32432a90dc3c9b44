//! `mxg catalogue`: the rows as JSON, for the programs that generate the front ends.

use anyhow::Result;
use mxg_catalogue::{ROWS, Row};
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
        "draws": row.draws(),
        "is_numbers": row.is_numbers(),
        "summary": row.summary,
        "formula": row.formula,
        "support": row.support,
        "cases": row.cases,
        "exact": row.exact,
    })
}

pub fn run() -> Result<()> {
    crate::terminal::write(
        format!("{:#}\n", ROWS.iter().map(described).collect::<Value>()).as_bytes(),
    )
}
