shop:
  name: Corner Shop
  pageSize: 10
