/* typal docs/samples/schema/hooks.xml */
