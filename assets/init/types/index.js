export {}

/* typal types/index.xml */
