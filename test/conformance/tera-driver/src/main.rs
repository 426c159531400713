//! Reads a JSON list of `{name, files, context}` from standard input and renders the file called
//! `name` of each. Prints a list of `{output}` or `{error}` in the same order.

use serde_json::{json, Value};
use std::{error::Error, io, panic};
use tera::{Context, Tera};

fn render(job: &Value) -> tera::Result<String> {
    let files = job["files"].as_object().ok_or("`files` must be an object")?;
    let mut tera = Tera::default();
    tera.add_raw_templates(files.iter().map(|(name, text)| (name, text.as_str().unwrap_or(""))))?;
    let name = job["name"].as_str().ok_or("`name` must be a string")?;
    tera.render(name, &Context::from_value(job["context"].clone())?)
}

fn describe(error: &dyn Error) -> String {
    match error.source() {
        Some(cause) => format!("{error}: {}", describe(cause)),
        None => error.to_string(),
    }
}

fn answer(job: &Value) -> Value {
    // Tera panics on a few inputs, and one of them must not cost the whole batch.
    match panic::catch_unwind(|| render(job).map_err(|error| describe(&error))) {
        Ok(Ok(output)) => json!({ "output": output }),
        Ok(Err(error)) => json!({ "error": error }),
        Err(_) => json!({ "error": "panic" }),
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    panic::set_hook(Box::new(|_| {}));
    let jobs: Vec<Value> = serde_json::from_reader(io::stdin().lock())?;
    println!("{}", Value::Array(jobs.iter().map(answer).collect()));
    Ok(())
}
