/* typal usual/types.xml */
