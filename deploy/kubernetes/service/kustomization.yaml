# What the four services have in common. Each folder beside this one names it and gives it its image and its role.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - service.yaml
