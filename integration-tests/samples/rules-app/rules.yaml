photos:
  type: chained
  children:
    - type: flatten
    - {type: glob, from: "*.jpeg", to: "${tenant}/*.jpg"}
libraries:
  type: checked
  children:
    - type: stripversion
    - {type: expect, source: lib-1.2.jar, target: lib.jar}
