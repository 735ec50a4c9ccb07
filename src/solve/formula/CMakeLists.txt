target_sources(waypost_solve PRIVATE ceilings.cpp excerpt.cpp formula_chain.cpp formula_search.cpp surveys.cpp)

set_source_files_properties(formula_chain.cpp TARGET_DIRECTORY waypost_solve PROPERTIES COMPILE_OPTIONS -ftree-vectorize)
