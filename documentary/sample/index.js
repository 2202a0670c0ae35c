/* typal documentary/sample/types.xml */
