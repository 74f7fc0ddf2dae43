//! The whole words in a model's or a node's name.

/// A file's name without its folders and its extension.
pub(super) fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// Runs of letters in lower case, also split where a capital follows a small letter.
pub(super) fn split(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_small = false;
    for letter in name.chars() {
        if !letter.is_alphabetic() || (after_small && letter.is_uppercase()) {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase().filter(|_| letter.is_alphabetic()));
        after_small = letter.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Whether `words` hold those of `phrase` in a row.
pub(super) fn contain(words: &[String], phrase: &[String]) -> bool {
    !phrase.is_empty() && words.windows(phrase.len()).any(|run| run == phrase)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_words_of_the_file_name_count() {
        let words = |path| split(stem(path));
        assert_eq!(words("well/SM_WallTorch02.v2.glb"), ["sm", "wall", "torch", "v"]);
        assert!(contain(&words("a\\old-well.glb"), &split("well")));
        assert!(!contain(&words("well/stairwell.glb"), &split("well")));
        assert!(!contain(&words("stable.glb"), &split("table")));
        assert!(contain(&split("Fire_Source.001"), &split("fire-source")));
    }
}
