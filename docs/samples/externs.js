/* typal docs/samples/locker.xml externs */
