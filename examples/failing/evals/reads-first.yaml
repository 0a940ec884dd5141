id: reads-before-answering
description: Answers from the notes
agent: hasty
files: { notes.md: "The release is on Friday.\n" }
prompt: When is the release? See notes.md.
behavior:
  mustUseTools: [read]
  expectedResponse: { contains: [Friday] }
script:
  - { tool: read, args: { filePath: notes.md } }
  - say: The release is on Friday.
