/* typal docs/samples/locker.xml namespace */
