use serde_json::Value;
use sha2::{Digest, Sha256};

/// SHA-256 in lower-case hexadecimal.
pub fn sha256_hex(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let digest = Sha256::digest(bytes);
    let nibble = |at: usize| digest[at / 2] >> (4 - at % 2 * 4) & 15;
    (0..2 * digest.len()).map(|at| char::from(DIGITS[usize::from(nibble(at))])).collect()
}

/// The digest of a config or document type: SHA-256 of its JSON with sorted keys and no white
/// space, and without the `version` and `digest` of itself and of its document types.
pub fn digest(mut definition: Value) -> String {
    fn unstamp(definition: &mut Value) {
        if let Value::Object(members) = definition {
            members.remove("version");
            members.remove("digest");
        }
    }
    unstamp(&mut definition);
    if let Some(Value::Array(documents)) = definition.get_mut("documentTypes") {
        documents.iter_mut().for_each(unstamp);
    }
    definition.sort_all_objects();
    sha256_hex(definition.to_string().as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn ignores_stamps_and_key_order_only() {
        let stamped = json!({"name": "A", "version": "2.0.0", "id": "doc-a", "digest": "x"});
        assert_eq!(digest(stamped), sha256_hex(br#"{"id":"doc-a","name":"A"}"#));
        let field_named_version = json!({"jsonSchema": {"version": 1}});
        assert_ne!(digest(field_named_version), digest(json!({"jsonSchema": {}})));
        assert!(sha256_hex(b"abc").starts_with("ba7816bf8f01cfea"));
    }
}
