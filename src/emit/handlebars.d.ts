/** The build precompiles a template that is imported. */
declare module '*.hbs' {
  const spec: TemplateSpecification
  export default spec
}

declare module 'handlebars/runtime.js' {
  import Handlebars from 'handlebars'
  export default Handlebars
}
