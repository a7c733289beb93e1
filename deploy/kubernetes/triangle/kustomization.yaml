apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -triangle
labels:
  - {pairs: {app.kubernetes.io/component: triangle}, includeSelectors: true}
images:
  - {name: service, newName: reservewatch/triangle, newTag: 0.2.0}
patches:
  - target: {kind: Deployment}
    patch: '[{"op": "replace", "path": "/spec/template/spec/containers/0/envFrom/1/secretRef/name", "value": "reservewatch-triangle"}]'
