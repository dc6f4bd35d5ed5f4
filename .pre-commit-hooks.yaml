- id: mojiscope
  name: Check text encodings
  description: Fails a file that has invalid bytes, lost text or mojibake, or is not in the charset that .editorconfig gives it.
  entry: mojiscope check
  args: [--expect, editorconfig]
  language: node
  types: [text]
