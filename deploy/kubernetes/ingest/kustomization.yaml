apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -ingest
labels:
  - {pairs: {app.kubernetes.io/component: ingest}, includeSelectors: true}
images:
  - {name: service, newName: reservewatch/ingest, newTag: 0.2.0}
patches:
  - target: {kind: Deployment}
    patch: '[{"op": "replace", "path": "/spec/template/spec/containers/0/envFrom/1/secretRef/name", "value": "reservewatch-ingest"}]'
