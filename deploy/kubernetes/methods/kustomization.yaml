apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -methods
labels:
  - {pairs: {app.kubernetes.io/component: methods}, includeSelectors: true}
images:
  - {name: service, newName: reservewatch/methods, newTag: 0.2.0}
patches:
  - target: {kind: Deployment}
    patch: '[{"op": "replace", "path": "/spec/template/spec/containers/0/envFrom/1/secretRef/name", "value": "reservewatch-methods"}]'
