// The assembler copies the file in at once, where a compiler would take a minute over it as an array.
asm(".pushsection .rodata\n"
    ".globl waypostGazetteer\n"
    ".hidden waypostGazetteer\n"
    "waypostGazetteer: .incbin \"" WAYPOST_GAZETTEER
    "\"\n"
    ".popsection");
